import type { TestApp } from '../../src/testing/index.js';
import { SQL_STORES } from '../support/stores.js';
import { imported } from '../todo-files/support.js';
import { membersAsIn, releasedContent } from './support/json-export.js';
import { type Answer, type AnsweredQuestion, answerOf, type ClientOf } from './support/questions.js';
import { openAsRecorded, RECORDINGS } from './support/recording.js';

async function comparable({ variables, answer: recorded }: AnsweredQuestion, answer: Answer) {
  const text = answer.data?.exportTodos;
  // 0.1.0 began a repeating VTODO at its due time, which RFC 5545 forbids. Its todos must be the same.
  if (text && variables?.format === 'ICALENDAR') return imported(text);
  return text && variables?.format === 'JSON'
    ? [releasedContent(text), membersAsIn(recorded.data.exportTodos, text)]
    : answer;
}

const CASES = RECORDINGS.flatMap((recording) =>
  SQL_STORES.map((kind) => [kind, recording.version, recording] as const),
);

describe.each(CASES)('a %s store that %s wrote', (kind, _, recording) => {
  let url: string;
  beforeAll(async () => {
    url = await recording.copyOfStore(kind);
  });

  // The first opening migrates the store, and the second finds it migrated.
  describe.each(['first', 'second'])('opened for the %s time', () => {
    let app: TestApp;
    let clientOf: ClientOf;
    beforeAll(async () => {
      app = await openAsRecorded(url);
      clientOf = recording.clients(app, kind);
    });
    afterAll(() => app.close());

    it.each(recording.questions.map((question) => [question.name, question] as const))(
      'answers as the release did: %s',
      async (_, question) => {
        const answer = answerOf(await clientOf(question.caller).request(question.query, question.variables));
        expect(await comparable(question, answer)).toEqual(await comparable(question, question.answer));
      },
    );
  });
});
