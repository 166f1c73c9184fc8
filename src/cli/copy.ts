import { setFlagsFromString } from 'node:v8';
import { errAsync, ResultAsync } from 'neverthrow';
import { FEATURES } from '../app.module.js';
import { readConfig } from '../platform/config/config.js';
import {
  databaseUrlAdvice,
  describeDatabase,
  parseDatabaseUrl,
  type DatabaseLocation,
} from '../platform/config/database-url.js';
import { processEnvironment } from '../platform/config/environment.js';
import { copyStore } from '../platform/database/copy/copy-store.js';
import { schemasOf } from '../platform/database/database.module.js';
import { withAdvice } from '../platform/database/sql/postgres-advice.js';
import { errorMessage } from '../platform/results/startup-error.js';
import { formatCount } from '../platform/text/validation.js';
import type { CommandResult } from './command.js';
import { ProgressLine } from './progress.js';

export interface CopyFlags {
  readonly to: string;
}

export function copy({ to }: CopyFlags): CommandResult {
  // V8 would let the heap reach four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=30');
  return processEnvironment.read().asyncAndThen((variables) =>
    readConfig(processEnvironment).asyncAndThen(({ database }) => {
      const target = parseDatabaseUrl(to, variables);
      return target ? copyBetween(database, target) : errAsync({ message: `--to: ${databaseUrlAdvice(to)}` });
    }),
  );
}

function copyBetween(source: DatabaseLocation, target: DatabaseLocation): CommandResult {
  if (source.kind === 'memory' || target.kind === 'memory')
    return errAsync({ message: 'A store in memory keeps nothing, so it cannot be copied from or to.' });
  const route = `${describeDatabase(source)} to ${describeDatabase(target)}`;
  const line = new ProgressLine();
  const copying = copyStore(source, target, schemasOf(FEATURES), {
    advanced: (stage, table, done, total) =>
      line.show(() => `${stage} ${table}: ${formatCount(done)} of ${formatCount(total)} rows`),
    finished(table, rows) {
      line.clear();
      console.log(`${formatCount(rows).padStart(11)}  ${table}`);
    },
  });
  return ResultAsync.fromPromise(copying.finally(line.clear), (error) => ({
    message: `Cannot copy ${route}: ${errorMessage(withAdvice(error))}`,
  })).map((rows) => {
    console.log(`Copied and checked ${formatCount(rows)} rows from ${route}.`);
    console.log('Set DATABASE_URL to the new store, and start the server.');
  });
}
