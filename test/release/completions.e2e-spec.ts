import { createTestingModule, GraphqlClient, TestApp, TestClock } from '../../src/testing/index.js';
import { SQL_STORES } from '../support/stores.js';
import { RECORDED_AT } from './support/questions.js';
import { Recording } from './support/recording.js';

const recording = new Recording('0.2.0');

/** In the recorded store, this operation of Olga's completed the occurrence of a repeat that takes turns. */
const TICK = '00000000-0000-4000-8000-000000000006';

describe.each(SQL_STORES)('an occurrence that 0.2.0 completed, on %s', (kind) => {
  async function open() {
    const settings = { DATABASE_URL: await recording.copyOfStore(kind) };
    const app = await TestApp.start(createTestingModule({ clock: new TestClock(RECORDED_AT), settings }));
    const olga = new GraphqlClient(app.url, recording.tokens(kind).olga);
    const ticks = async () => {
      const { nodes } = await olga.run(
        '{ completions { nodes { occurrence by { alias } todo { id title } } } }',
      );
      return nodes.filter(({ todo }: any) => todo.title === 'Fig');
    };
    return { olga, ticks, [Symbol.asyncDispose]: () => app.close() };
  }

  it('is among the completions until it is undone', async () => {
    await using store = await open();
    expect(await store.ticks()).toMatchObject([{ occurrence: '2025-03-03', by: { alias: 'olga' } }]);
    await store.olga.run(`mutation { undo(operationId: "${TICK}") }`);
    expect(await store.ticks()).toEqual([]);
  });

  it('can be reopened, which gives its turn back', async () => {
    await using store = await open();
    const [{ todo }] = await store.ticks();
    const fields = '{ due { date } assignee { id } rotation { id } }';
    const reopened = await store.olga.run(
      `mutation { reopenOccurrence(id: "${todo.id}", occurrence: "2025-03-03") ${fields} }`,
    );
    expect(reopened).toMatchObject({ due: { date: '2025-03-03' }, assignee: reopened.rotation[0] });
    expect(await store.ticks()).toEqual([]);
  });
});
