import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createTestingModule, GraphqlClient, TestApp, TestClock } from '../../../src/testing/index.js';
import { emptyStore, type SQL_STORES } from '../../support/stores.js';
import { databaseWithRecordedOid, runOnPostgres } from './postgres.js';
import { QUESTION_SETTINGS, RECORDED_AT, type AnsweredQuestion, type ClientOf } from './questions.js';
import { folderOf, RELEASES, type Version } from './releases.js';

type SqlStoreKind = (typeof SQL_STORES)[number];

/** What one release wrote and answered. */
export class Recording {
  readonly questions: AnsweredQuestion[];

  constructor(readonly version: Version) {
    this.questions = JSON.parse(this.read('answers.json'));
  }

  read(name: string) {
    return readFileSync(join(folderOf(this.version), name), 'utf8');
  }

  question(name: string) {
    const question = this.questions.find((candidate) => candidate.name === name);
    if (!question) throw new Error(`No question is named "${name}".`);
    return question;
  }

  /** The URL of a new store that holds what the release wrote. */
  async copyOfStore(kind: SqlStoreKind) {
    const url = await emptyStore(kind);
    if (kind === 'sqlite')
      copyFileSync(join(folderOf(this.version), 'sqlite.db'), url.slice('sqlite:'.length));
    else await runOnPostgres(url, this.read('postgres.sql'));
    return url;
  }

  /** A copy that Strata cannot tell from the original, so that its cursors hold. Only one spec may use it. */
  async originalStore(kind: SqlStoreKind) {
    if (kind === 'sqlite') return this.copyOfStore(kind);
    const url = await databaseWithRecordedOid(process.env.TEST_POSTGRES_URL!);
    await runOnPostgres(url, this.read('postgres.sql'));
    return url;
  }

  /** The tokens that the release gave out, by name. */
  tokens(kind: SqlStoreKind): Record<string, string> {
    return JSON.parse(this.read('tokens.json'))[kind];
  }

  clients(app: TestApp, kind: SqlStoreKind): ClientOf {
    const tokens = this.tokens(kind);
    return (caller) => new GraphqlClient(app.url, caller && tokens[caller]);
  }
}

export const RECORDINGS = RELEASES.map((version) => new Recording(version));

export function openAsRecorded(url: string) {
  const settings = { ...QUESTION_SETTINGS, DATABASE_URL: url };
  return TestApp.start(createTestingModule({ clock: new TestClock(RECORDED_AT), settings }));
}
