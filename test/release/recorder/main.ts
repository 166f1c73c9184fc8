// Records what a release writes and answers, into its folder in test/release/recorded.
//
//   npx tsx test/release/recorder/main.ts VERSION CHECKOUT POSTGRES_URL
//
// CHECKOUT is the release, installed and built. POSTGRES_URL is a throw-away server that the pg_dump on
// the PATH can read. Never record from later code to make a failing test pass.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { databaseWithRecordedOid, runOnPostgres } from '../support/postgres.js';
import { QUESTION_SETTINGS, RECORDED_AT } from '../support/questions.js';
import { startNtfy } from '../support/ntfy.js';
import { folderOf, RELEASES } from '../support/releases.js';
import type { Scenes } from '../support/scenes.js';
import { writeAdditions, type Additions } from './history/additions.js';
import { ntfyStatusFor } from './history/notifications.js';
import { SCENES } from './scenes/index.js';
import { Script } from './scenes/script.js';
import { FIRST_DAY, writeHistory } from './history/history.js';
import { Interview } from './interview.js';
import { askAboutAccounts } from './questions/accounts.js';
import { askAboutGames } from './questions/games.js';
import { askAboutPractice } from './questions/practice.js';
import { askAboutTodoFiles } from './questions/todo-files.js';
import { askAboutTodos } from './questions/todos.js';
import { loadRelease } from './release.js';

const TOPICS = [askAboutAccounts, askAboutTodos, askAboutTodoFiles, askAboutPractice, askAboutGames];

const [wanted, checkout, serverUrl] = process.argv.slice(2);
const version = RELEASES.find((one) => one === wanted);
assert.ok(
  version && checkout && serverUrl,
  'Give a version, its checkout, and the URL of a PostgreSQL server.',
);

const release = await loadRelease(version, checkout);
const folder = folderOf(version);
const scratch = mkdtempSync(join(tmpdir(), 'strata-recording-'));

interface RecordedStore {
  readonly url: string;
  keep(): void;
  /** Gives the URL of a new store with what was kept. */
  copy(): Promise<string>;
}

function sqliteStore(): RecordedStore {
  const [path, kept] = [join(scratch, 'strata.db'), join(folder, 'sqlite.db')];
  return {
    url: `sqlite:${path}`,
    keep() {
      assert.ok(!existsSync(`${path}-wal`), 'A part of the store is still in its log.');
      copyFileSync(path, kept);
    },
    async copy() {
      const copy = join(scratch, `${randomUUID()}.db`);
      copyFileSync(kept, copy);
      return `sqlite:${copy}`;
    },
  };
}

async function postgresStore(server: string): Promise<RecordedStore> {
  const [url, kept] = [await databaseWithRecordedOid(server), join(folder, 'postgres.sql')];
  return {
    url,
    keep() {
      const dump = execFileSync('pg_dump', ['--inserts', '--no-owner', '--no-privileges', url], {
        encoding: 'utf8',
      });
      // Only psql understands these two commands.
      writeFileSync(kept, dump.replace(/^\\(?:un)?restrict .*\n/gm, ''));
    },
    async copy() {
      const copy = await databaseWithRecordedOid(server);
      await runOnPostgres(copy, readFileSync(kept, 'utf8'));
      return copy;
    },
  };
}

async function write(url: string) {
  const ntfy = await startNtfy(ntfyStatusFor);
  const { app, clock } = await release.start(FIRST_DAY, { ...ntfy.settings, DATABASE_URL: url });
  try {
    const tokens = await writeHistory(app, clock);
    const additions = version === '0.1.0' ? undefined : await writeAdditions(app, clock, ntfy.received);
    return { tokens: { ...tokens, ...additions?.tokens }, additions };
  } finally {
    await app.close();
    ntfy.close();
  }
}

async function ask(url: string, tokens: Record<string, string>) {
  const reader = await release.start(RECORDED_AT, { ...QUESTION_SETTINGS, DATABASE_URL: url });
  const interview = new Interview((caller) => reader.clientWith(caller && tokens[caller]));
  try {
    for (const askAbout of TOPICS) await askAbout(interview);
  } finally {
    await reader.app.close();
  }
  return interview.answered;
}

async function play(store: RecordedStore, tokens: Record<string, string>, additions: Additions) {
  const scenes: Scenes = {};
  for (const [name, scene] of Object.entries(SCENES)) {
    const ntfy = await startNtfy();
    const settings = { ...ntfy.settings, DATABASE_URL: await store.copy() };
    const { app, clock, usageOf, clientWith } = await release.start(RECORDED_AT, settings);
    const script = new Script({
      url: app.url,
      clock,
      tokens,
      usageOf,
      messages: ntfy.received,
      request: (token, query, variables) => clientWith(token).request(query, variables),
    });
    try {
      await scene(script, additions);
    } finally {
      await app.close();
      ntfy.close();
    }
    scenes[name] = script.steps;
  }
  return scenes;
}

const onePerLine = (items: readonly unknown[]) =>
  `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]`;

/** The store is kept before the questions, as some of them write. */
async function record(kind: string, store: RecordedStore) {
  const { tokens, additions } = await write(store.url);
  store.keep();
  const answers = await ask(store.url, tokens);
  if (additions) {
    // Each store has its own scenes, as its sync tokens, push keys and join codes are its own.
    const scenes = Object.entries(await play(store, tokens, additions));
    const members = scenes.map(([name, steps]) => `"${name}": ${onePerLine(steps)}`);
    writeFileSync(join(folder, `scenes.${kind}.json`), `{\n${members.join(',\n')}\n}\n`);
  }
  return { tokens, answers };
}

try {
  mkdirSync(folder, { recursive: true });
  const sqlite = await record('sqlite', sqliteStore());
  const postgres = await record('postgres', await postgresStore(serverUrl));
  assert.deepEqual(postgres.answers, sqlite.answers);

  const tokens = { sqlite: sqlite.tokens, postgres: postgres.tokens };
  const exported = sqlite.answers.find(({ name }) => name === 'the JSON export');
  writeFileSync(join(folder, 'answers.json'), `${onePerLine(sqlite.answers)}\n`);
  writeFileSync(join(folder, 'tokens.json'), `${JSON.stringify(tokens, null, 2)}\n`);
  writeFileSync(join(folder, 'export.json'), exported!.answer.data.exportTodos);
  if (version !== '0.1.0')
    writeFileSync(join(folder, 'called.json'), `${onePerLine([...release.called].sort())}\n`);
  copyFileSync(join(checkout, 'schema.gql'), join(folder, 'schema.gql'));
  console.log(`Recorded ${version}.`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
