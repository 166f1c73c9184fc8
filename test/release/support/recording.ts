import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { createTestingModule, GraphqlClient, TestApp, TestClock } from '../../../src/testing/index.js';
import { emptyStore, type SQL_STORES } from '../../support/stores.js';
import { QUESTION_SETTINGS, RECORDED_AT, type AnsweredQuestion, type ClientOf } from './questions.js';

type SqlStoreKind = (typeof SQL_STORES)[number];

const FOLDER = 'test/release/recorded';

export function readRecorded(name: string) {
  return readFileSync(join(FOLDER, name), 'utf8');
}

export const QUESTIONS: AnsweredQuestion[] = JSON.parse(readRecorded('answers.json'));

export function recordedQuestion(name: string) {
  const question = QUESTIONS.find((candidate) => candidate.name === name);
  if (!question) throw new Error(`No question is named "${name}".`);
  return question;
}

/** The URL of a new store that holds what the release wrote. */
export async function copyOfRecordedStore(kind: SqlStoreKind) {
  const url = await emptyStore(kind);
  if (kind === 'sqlite') copyFileSync(join(FOLDER, 'sqlite.db'), url.slice('sqlite:'.length));
  else await loadDump(url);
  return url;
}

async function loadDump(url: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query(readRecorded('postgres.sql'));
  } finally {
    await client.end();
  }
}

export function openAsRecorded(url: string) {
  const settings = { ...QUESTION_SETTINGS, DATABASE_URL: url };
  return TestApp.start(createTestingModule({ clock: new TestClock(RECORDED_AT), settings }));
}

/** Clients with the tokens that the release gave out. */
export function recordedClients(app: TestApp, kind: SqlStoreKind): ClientOf {
  const tokens = JSON.parse(readRecorded('tokens.json'))[kind];
  return (caller) => new GraphqlClient(app.url, caller && tokens[caller]);
}
