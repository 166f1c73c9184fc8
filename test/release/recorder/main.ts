// Records what a release writes and answers, into test/release/recorded.
//
//   npx tsx test/release/recorder/main.ts CHECKOUT POSTGRES_URL
//
// CHECKOUT is the release, installed and built. POSTGRES_URL is a throw-away server that the pg_dump on
// the PATH can read. Never record from later code to make a failing test pass.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createDatabase } from '../../support/postgres.mjs';
import { QUESTION_SETTINGS, RECORDED_AT } from '../support/questions.js';
import { FIRST_DAY, writeHistory } from './history/history.js';
import { Interview } from './interview.js';
import { askAboutAccounts } from './questions/accounts.js';
import { askAboutGames } from './questions/games.js';
import { askAboutPractice } from './questions/practice.js';
import { askAboutTodoFiles } from './questions/todo-files.js';
import { askAboutTodos } from './questions/todos.js';
import { loadRelease, type Release } from './release.js';

const FOLDER = 'test/release/recorded';
const TOPICS = [askAboutAccounts, askAboutTodos, askAboutTodoFiles, askAboutPractice, askAboutGames];

/** The store is kept before the questions, as some of them write. */
async function record(release: Release, url: string, keepStore: () => void) {
  const writer = await release.start(FIRST_DAY, { DATABASE_URL: url });
  const tokens = await writeHistory(writer.app, writer.clock).finally(() => writer.app.close());
  keepStore();

  const reader = await release.start(RECORDED_AT, { ...QUESTION_SETTINGS, DATABASE_URL: url });
  const interview = new Interview((caller) => reader.clientWith(caller && tokens[caller]));
  try {
    for (const askAbout of TOPICS) await askAbout(interview);
  } finally {
    await reader.app.close();
  }
  return { tokens, answers: interview.answered };
}

function keepSqlite(path: string) {
  assert.ok(!existsSync(`${path}-wal`), 'A part of the store is still in its log.');
  copyFileSync(path, join(FOLDER, 'sqlite.db'));
}

function keepPostgres(url: string) {
  const dump = execFileSync('pg_dump', ['--inserts', '--no-owner', '--no-privileges', url], {
    encoding: 'utf8',
  });
  // Only psql understands these two commands.
  writeFileSync(join(FOLDER, 'postgres.sql'), dump.replace(/^\\(?:un)?restrict .*\n/gm, ''));
}

const [checkout, serverUrl] = process.argv.slice(2);
assert.ok(checkout && serverUrl, 'Give the checkout of the release, and the URL of a PostgreSQL server.');

const release = await loadRelease(checkout);
const scratch = mkdtempSync(join(tmpdir(), 'strata-recording-'));
try {
  const sqlitePath = join(scratch, 'strata.db');
  const sqlite = await record(release, `sqlite:${sqlitePath}`, () => keepSqlite(sqlitePath));
  const postgresUrl = await createDatabase(serverUrl);
  const postgres = await record(release, postgresUrl, () => keepPostgres(postgresUrl));
  assert.deepEqual(postgres.answers, sqlite.answers);

  const lines = sqlite.answers.map((question) => JSON.stringify(question));
  const tokens = { sqlite: sqlite.tokens, postgres: postgres.tokens };
  const exported = sqlite.answers.find(({ name }) => name === 'the JSON export');
  writeFileSync(join(FOLDER, 'answers.json'), `[\n${lines.join(',\n')}\n]\n`);
  writeFileSync(join(FOLDER, 'tokens.json'), `${JSON.stringify(tokens, null, 2)}\n`);
  writeFileSync(join(FOLDER, 'export.json'), exported!.answer.data.exportTodos);
  copyFileSync(join(checkout, 'schema.gql'), join(FOLDER, 'schema.gql'));
  console.log(`Recorded ${lines.length} answers.`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
