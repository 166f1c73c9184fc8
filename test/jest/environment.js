import { relative } from 'node:path';
import { runsOnEveryStore } from './tiers.js';
import { WorkerEnvironment } from './worker-environment.js';

const namesPostgres = ({ name, parent }) => /\bpostgres\b/.test(name) || (!!parent && namesPostgres(parent));

function keepTests(block, isWanted) {
  block.children = block.children.filter((child) =>
    child.type === 'test' ? isWanted(child) : keepTests(child, isWanted),
  );
  return block.children.length > 0;
}

/**
 * Divides a spec that runs on every store between two tiers. A test with `postgres` in its full name belongs to the
 * PostgreSQL tier and any other to the quick one, so each runs exactly once.
 */
export default class TierEnvironment extends WorkerEnvironment {
  constructor(config, context) {
    super(config);
    const { rootDir, testEnvironmentOptions } = config.projectConfig;
    const path = relative(rootDir, context.testPath).replaceAll('\\', '/');
    this.onPostgres = runsOnEveryStore(path) ? testEnvironmentOptions.onPostgres : undefined;
  }

  handleTestEvent({ name }, { rootDescribeBlock }) {
    if (name !== 'run_start' || this.onPostgres === undefined) return;
    keepTests(rootDescribeBlock, (test) => namesPostgres(test) === this.onPostgres);
  }
}
