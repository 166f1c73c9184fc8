// Says which specs belong to which tier. docs/contributing.md describes the tiers.
import { readdirSync, readFileSync } from 'node:fs';
import { normalize, resolve } from 'node:path';

const specsIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
    .filter((path) => /[.-](spec|browser|app)\.ts$/.test(path) && !path.includes('/node_modules/'));

/** The folders whose specs need more than Node, by the script that runs them. */
export const SLOW_FOLDERS = {
  'test:postgres': 'test/postgres',
  'test:system': 'test/system',
  'test:browser': 'test/browser',
  'test:apps': 'test/apps',
};

const isSlow = (path) => Object.values(SLOW_FOLDERS).some((folder) => path.startsWith(`${folder}/`));

/** Whether this is a spec of the quick tier that also declares tests for PostgreSQL. */
export const runsOnEveryStore = (path) =>
  path.startsWith('test/') && !isSlow(path) && /STORES\b/.test(readFileSync(path, 'utf8'));

export const specsOnEveryStore = () =>
  specsIn('test').filter((path) => path.endsWith('spec.ts') && runsOnEveryStore(path));

/** The specs in which the HTTP adapter matters. They run a second time, on Express. */
export const ON_BOTH_ADAPTERS = [
  'api/{access,http,rates}',
  'caldav/protocol',
  'clients/*',
  'nest/*',
  'todos/{todos,todos-live}',
  'system/{clients,pages}/*',
  'system/server/{closing-sockets,limits,lost-log,rates}',
].map((name) => `test/${name}.e2e-spec.ts`);

/** Tells someone who asks the quick tier for a spec of a slower one how to run it. */
export function explainSlowSpecs(commandLine) {
  for (const word of commandLine.filter((word) => !word.startsWith('-'))) {
    for (const [script, folder] of Object.entries(SLOW_FOLDERS)) {
      if (specsIn(folder).some((path) => resolve(path).includes(normalize(word))))
        console.error(`Specs in ${folder} need more than Node. Run them with: npm run ${script} -- ${word}`);
    }
  }
}
