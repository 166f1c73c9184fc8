import { randomUUID } from 'node:crypto';
import { TODO_REPOSITORY } from '../../src/index.js';
import type { TestApp } from '../../src/testing/index.js';
import { Dice } from '../model/dice.js';
import { startApp } from '../support/app.js';
import { STORES } from '../support/stores.js';
import { Desk, file } from './desk.js';
import { randomChange } from './random-change.js';

describe.each(STORES)('undo on %s', (kind) => {
  let app: TestApp;
  let ada: Desk;
  let owner: never;
  beforeAll(async () => (app = await startApp(kind)));
  beforeEach(async () => {
    const client = await app.signUp();
    [ada, owner] = [new Desk(client), client.user.id as never];
  });
  afterAll(() => app.close());

  const expectConflict = async (operationId: string) => {
    const before = await ada.all('id version');
    expect(await ada.code('undo', { operationId })).toBe('CONFLICT');
    expect(await ada.all('id version')).toEqual(before);
  };

  it.each([1, 2])('takes a run of operations back to each earlier state, with seed %i', async (seed) => {
    const dice = new Dice(seed);
    await ada.addList('Home');
    const state = async () => ({
      // As they are stored, with each series' count and day.
      todos: (await app.get(TODO_REPOSITORY).list(owner, {}, 'POSITION', { limit: 1000 }))
        ._unsafeUnwrap()
        .map((todo) => ({ ...todo, version: 0 })),
      lists: await ada.run('todoLists'),
      tags: await ada.run('tags'),
      trash: (await ada.run('trash')).nodes,
    });
    const done: { name: string; operationId: string; before: unknown }[] = [];
    while (done.length < 70) {
      const before = await state();
      const ids = (all: { id: string }[]) => all.map(({ id }) => id);
      const [name, variables] = randomChange(dice, {
        todos: ids(before.todos),
        lists: ids(before.lists),
        trashed: ids(before.trash),
      });
      const operationId = randomUUID();
      if ((await ada.code(name, { ...variables, operationId })) === 'OK')
        done.push({ name, operationId, before });
    }
    expect(new Set(done.map(({ name }) => name)).size).toBe(9);

    for (const { name, operationId, before } of done.reverse())
      expect([name, await ada.undo(operationId), await state()]).toEqual([name, true, before]);
  });

  it('leaves later changes to other fields alone, and is false the second time', async () => {
    const id = await ada.add('Tea');
    const renamed = await ada.named('updateTodo', { id, input: { title: 'Coffee' } });
    await ada.run('updateTodo', { id, input: { priority: 'HIGH' } });
    expect([await ada.undo(renamed), await ada.undo(renamed)]).toEqual([true, false]);
    expect(await ada.run('todo', { id })).toMatchObject({ title: 'Tea', priority: 'HIGH', version: 4 });
    const { nodes } = await ada.run('activity');
    expect(nodes.map(({ kind, undone }: any) => [kind, undone])).toEqual([
      ['UNDONE', false],
      ['UPDATED', false],
      ['UPDATED', true],
      ['CREATED', false],
    ]);
    await expectConflict(nodes[0].operationId);
  });

  it('changes nothing of a bulk update if one of its todos has changed since', async () => {
    const ids = [await ada.add('Tea'), await ada.add('Milk')];
    const bulk = await ada.named('updateTodos', { ids, input: { priority: 'LOW' } });
    await ada.run('updateTodo', { id: ids[0], input: { priority: 'HIGH' } });
    await expectConflict(bulk);
  });

  it('removes no todo that has been worked on since it was made', async () => {
    const [edited, parent] = [randomUUID(), randomUUID()];
    const made = [
      await ada.named('createTodo', { input: { id: edited, title: 'Tea' } }),
      await ada.named('createTodo', { input: { id: parent, title: 'Cake' } }),
    ];
    await ada.run('updateTodo', { id: edited, input: { notes: 'Green' } });
    await ada.add('Flour', { parentId: parent });
    for (const operationId of made) await expectConflict(operationId);
  });

  it('makes no todo with a rule and no date, a missing list or a circle of parents', async () => {
    const listId = await ada.addList('Home');
    const a = await ada.add('A', { listId });
    const b = await ada.add('B', { parentId: a });
    const operations = [
      await ada.named('updateTodo', { id: a, input: { due: { date: '2027-01-04' } } }),
      await ada.named('updateTodo', { id: a, input: { listId: null } }),
      await ada.named('updateTodo', { id: b, input: { parentId: null } }),
    ];
    await ada.run('updateTodo', { id: a, input: { recurrence: { rule: 'FREQ=DAILY' }, parentId: b } });
    await ada.run('deleteTodoList', { id: listId });
    for (const operationId of operations) await expectConflict(operationId);
  });

  it('takes back a large import with its lists, unless one has been used since', async () => {
    const rows = Array.from(
      { length: 500 },
      (_, index) => `${index},Todo ${index},${index > 0 ? index >> 3 : ''},Shop`,
    );
    const imported = await ada.named('importTodos', {
      input: file(`id,title,parent,list\n${rows.join('\n')}`),
    });
    const [{ id: listId }] = await ada.run('todoLists');
    const mine = await ada.add('Mine', { listId });
    await expectConflict(imported);
    await ada.run('updateTodo', { id: mine, input: { listId: null } });
    expect([await ada.undo(imported), await ada.titles(), await ada.run('todoLists')]).toEqual([
      true,
      ['Mine'],
      [],
    ]);
  });

  it('gives the neighbours that made room for a move their places back', async () => {
    const ids = [await ada.add('A'), await ada.add('B'), await ada.add('C'), await ada.add('D')];
    const before = await ada.all();
    const moves = [];
    for (let move = 0; move < 30; move += 1)
      moves.push(await ada.named('moveTodo', { id: ids[1 + (move % 3)], afterId: ids[0] }));
    for (const operationId of moves.reverse()) await ada.undo(operationId);
    expect(await ada.all()).toEqual(before);
  });

  it('cannot bring back what has left the trash, nor undo an earlier deletion by a later one', async () => {
    const id = await ada.add('Tea');
    const first = await ada.named('deleteTodo', { id });
    await ada.run('restoreTodo', { id });
    const second = await ada.named('deleteTodo', { id });
    await expectConflict(first);
    await ada.run('emptyTrash');
    await expectConflict(second);
  });

  it.each([randomUUID(), 'nonsense'])(
    'does not find an operation that there has not been',
    async (operationId) => {
      expect(await ada.code('undo', { operationId })).toBe('NOT_FOUND');
    },
  );
});
