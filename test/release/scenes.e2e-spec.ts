import { USAGE_REPOSITORY, type UserId } from '../../src/index.js';
import { createTestingModule, GraphqlClient, TestApp, TestClock } from '../../src/testing/index.js';
import { SQL_STORES } from '../support/stores.js';
import { membersAsIn, releasedContent } from './support/json-export.js';
import { startNtfy } from './support/ntfy.js';
import { RECORDED_AT } from './support/questions.js';
import { Recording } from './support/recording.js';
import { perform, type Scenes, type Stage, type Step } from './support/scenes.js';

const recording = new Recording('0.2.0');

/** Leaves out what a later version may add: members of the JSON export, and properties of a todo that it rewrote. */
function comparable({ answer: recorded }: Step, answer: any) {
  const exported = answer.data?.exportTodos;
  if (exported) return [releasedContent(exported), membersAsIn(recorded.data.exportTodos, exported)];
  if (!answer.lines) return answer;
  return { ...answer, lines: recorded.lines.filter((line: string) => answer.lines.includes(line)) };
}

describe.each(SQL_STORES)('a %s store that 0.2.0 wrote', (kind) => {
  async function replay(steps: readonly Step[]) {
    const ntfy = await startNtfy();
    try {
      const clock = new TestClock(RECORDED_AT);
      const settings = { ...ntfy.settings, DATABASE_URL: await recording.originalStore(kind) };
      await using app = await TestApp.start(createTestingModule({ clock, settings }));
      const stage: Stage = {
        url: app.url,
        clock,
        tokens: recording.tokens(kind),
        messages: ntfy.received,
        request: (token, query, variables) => new GraphqlClient(app.url, token).request(query, variables),
        usageOf: async (id) => (await app.get(USAGE_REPOSITORY).add(id as UserId, 0))._unsafeUnwrap(),
      };
      const answers = [];
      for (const step of steps) answers.push(await perform(stage, step));
      return answers;
    } finally {
      ntfy.close();
    }
  }

  const scenes: Scenes = JSON.parse(recording.read(`scenes.${kind}.json`));

  describe.each(Object.entries(scenes))('%s', (_, steps) => {
    let answers: unknown[];
    beforeAll(async () => {
      answers = await replay(steps);
    });

    it.each(steps.map((step, index) => [step.name, step, index] as const))(
      'goes as it did in the release: %s',
      (_, step, index) => {
        expect(comparable(step, answers[index])).toEqual(comparable(step, step.answer));
      },
    );
  });
});
