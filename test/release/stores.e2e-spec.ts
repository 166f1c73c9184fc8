import type { TestApp } from '../../src/testing/index.js';
import { SQL_STORES } from '../support/stores.js';
import { imported } from '../todo-files/support.js';
import { releasedContent } from './support/json-export.js';
import { type Answer, answerOf, type ClientOf, type Question } from './support/questions.js';
import { copyOfRecordedStore, openAsRecorded, QUESTIONS, recordedClients } from './support/recording.js';

async function comparable({ variables }: Question, answer: Answer) {
  const text = answer.data?.exportTodos;
  // The release began a repeating VTODO at its due time, which RFC 5545 forbids. Its todos must be the same.
  if (text && variables?.format === 'ICALENDAR') return imported(text);
  return text && variables?.format === 'JSON' ? releasedContent(text) : answer;
}

describe.each(SQL_STORES)('a %s store that the release wrote', (kind) => {
  let url: string;
  beforeAll(async () => {
    url = await copyOfRecordedStore(kind);
  });

  // The first opening migrates the store, and the second finds it migrated.
  describe.each(['first', 'second'])('opened for the %s time', () => {
    let app: TestApp;
    let clientOf: ClientOf;
    beforeAll(async () => {
      app = await openAsRecorded(url);
      clientOf = recordedClients(app, kind);
    });
    afterAll(() => app.close());

    it.each(QUESTIONS.map((question) => [question.name, question] as const))(
      'answers as the release did: %s',
      async (_, question) => {
        const answer = answerOf(await clientOf(question.caller).request(question.query, question.variables));
        expect(await comparable(question, answer)).toEqual(await comparable(question, question.answer));
      },
    );
  });
});
