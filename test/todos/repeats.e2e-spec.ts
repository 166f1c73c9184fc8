import { randomUUID } from 'node:crypto';
import { TODO_REPOSITORY } from '../../src/features/todos/ports/todo.repository.js';
import { MemoryTodoRepository } from '../../src/features/todos/storage/todo.memory-repository.js';
import { Housekeeping } from '../../src/platform/background/housekeeping.js';
import { MemoryStore } from '../../src/platform/database/memory/memory-store.js';
import { createTestingModule } from '../../src/testing/index.js';
import { household } from '../caldav/household.js';
import { file } from '../history/desk.js';
import { Person } from '../sharing/person.js';
import { badFields, serve } from '../support/app.js';
import { STORES } from '../support/stores.js';

// Today is Wednesday 2030-05-15.
describe.each(STORES)('an occurrence and its series, on %s', (kind) => {
  const h = household(kind, {}, '2030-05-15T10:00:00Z');

  const repeat = (
    date: string,
    rule = 'FREQ=WEEKLY',
    { time, from }: { time?: string; from?: string } = {},
  ) => h.ada.add('Bins', { listId: h.list, due: { date: `2030-${date}`, time }, recurrence: { rule, from } });
  const on = (date: string) => `2030-${date}`;
  const stands = async (id: string) => {
    const { due, occurrence } = await h.ada.get(id);
    return [...new Set([occurrence, due.date])].map((date) => date.slice(5)).join(' due ');
  };
  const postpone = (id: string, date: string, more = {}) =>
    h.ada.named('postponeTodos', { ids: [id], date: on(date), ...more });
  const tick = (id: string, date?: string, more = {}, who = h.ada) =>
    who.named('completeTodo', { id, occurrence: date && on(date), ...more });
  const done = async (variables = {}, who = h.ada) =>
    (await who.run('completions', variables)).nodes.map(
      ({ occurrence }: any) => occurrence?.slice(5) ?? 'todo',
    );

  it('keeps the mortgage on the 1st', async () => {
    const id = await repeat('05-01', 'FREQ=MONTHLY');
    await postpone(id, '05-15');
    expect(await stands(id)).toBe('05-01 due 05-15');
    await tick(id);
    expect([await stands(id), await done()]).toEqual(['06-01', ['05-01']]);
  });

  it('keeps the pills at 08:00', async () => {
    const id = await repeat('05-12', 'FREQ=DAILY', { time: '08:00' });
    await postpone(id, '05-15');
    await tick(id);
    expect((await h.ada.get(id)).due).toMatchObject({ date: on('05-16'), time: '08:00' });
  });

  it('does an occurrence early, and goes on after its own date', async () => {
    const id = await repeat('05-20');
    await postpone(id, '05-16');
    await tick(id, '05-16');
    await tick(id, '05-16');
    expect([await stands(id), await done()]).toEqual(['05-27', ['05-20']]);
  });

  it('moves the whole series by updateTodo, but not for a form that is saved as it is', async () => {
    const id = await repeat('05-13');
    await postpone(id, '05-15');
    await h.ada.run('updateTodo', {
      id,
      input: { due: { date: on('05-15') }, recurrence: { rule: 'FREQ=WEEKLY' } },
    });
    expect(await stands(id)).toBe('05-13 due 05-15');
    await h.ada.run('updateTodo', { id, input: { due: { date: on('05-16') } } });
    await tick(id);
    expect(await stands(id)).toBe('05-23');
  });

  it.each(['05-13', '05-18', '05-11', '05-16'])(
    'counts once a tick of %s, a date that it had meanwhile',
    async (seen) => {
      const id = await repeat('05-13');
      for (const date of ['05-18', '05-11', '05-16']) await postpone(id, date);
      await tick(id, seen, {}, h.bob);
      await tick(id, seen, {}, h.bob);
      expect([await stands(id), await done()]).toEqual(['05-20', ['05-13']]);
    },
  );

  it('counts a tick once though the whole series was moved meanwhile', async () => {
    const id = await repeat('05-13');
    await h.ada.run('updateTodo', { id, input: { due: { date: on('05-16') } } });
    await tick(id, '05-13');
    await tick(id, '05-13');
    expect(await stands(id)).toBe('05-23');
  });

  it('counts a tick once where a repeat from completion comes round to the same date', async () => {
    const id = await repeat('05-18', 'FREQ=DAILY;INTERVAL=3', { from: 'COMPLETION' });
    await tick(id, '05-18');
    await tick(id, '05-18');
    expect([await stands(id), await done()]).toEqual(['05-18', ['05-18']]);
  });

  it('counts from when it was really done, and never from the future', async () => {
    const id = await repeat('05-14', 'FREQ=DAILY');
    await tick(id, '05-14', { catchUp: true, completedAt: '2030-05-14T21:00:00Z' });
    await tick(id, '05-15', { catchUp: true, completedAt: '2031-01-01T00:00:00Z' });
    expect(await stands(id)).toBe('05-16');
    expect((await h.ada.run('completions')).nodes.map(({ completedAt }: any) => completedAt)).toEqual([
      '2030-05-15T10:00:00.000Z',
      '2030-05-14T21:00:00.000Z',
    ]);
  });

  it('leaves the next occurrence alone when a postponing comes after the tick', async () => {
    const id = await repeat('05-13');
    await tick(id);
    await postpone(id, '05-15', { occurrences: [on('05-13')] });
    expect(await stands(id)).toBe('05-20');
  });

  it('postpones all or none, and todos without a rule or a date too', async () => {
    const ids = [
      await h.ada.add('Timed', { due: { date: on('05-01'), time: '09:00' } }),
      await h.ada.add('Undated'),
    ];
    expect(await h.ada.code('postponeTodos', { ids: [...ids, randomUUID()], date: on('05-20') })).toBe(
      'NOT_FOUND',
    );
    expect(await badFields(h.ada.request('postponeTodos', { ids, date: '2030-02-30' }))).toEqual(['date']);
    expect((await h.ada.get(ids[1]!)).due).toBeNull();
    expect(await h.ada.run('postponeTodos', { ids, date: on('05-20') })).toMatchObject([
      { due: { date: on('05-20'), time: '09:00' }, occurrence: null },
      { due: { date: on('05-20'), time: null } },
    ]);
  });

  it('passes the turn on by a tick, keeps it through a skip, and gives it back by reopening', async () => {
    const id = await repeat('05-13');
    await h.ada.run('assignTodo', { id, userIds: [h.ada.id, h.bob.id] });
    const state = async () => [
      await stands(id),
      (await h.ada.get(id)).assignee.id === h.ada.id ? 'Ada' : 'Bob',
    ];
    for (let times = 0; times < 2; times += 1)
      await h.bob.run('skipOccurrence', { id, occurrence: on('05-13') });
    expect([await state(), await done()]).toEqual([['05-20', 'Ada'], []]);
    await postpone(id, '05-22');
    await tick(id);
    expect(await state()).toEqual(['05-27', 'Bob']);
    for (let times = 0; times < 2; times += 1)
      await h.bob.run('reopenOccurrence', { id, occurrence: on('05-20') });
    expect([await state(), await done()]).toEqual([['05-20 due 05-22', 'Ada'], []]);
  });

  it('reopens only the latest completed occurrence, and the last of a series too', async () => {
    const id = await repeat('05-06', 'FREQ=WEEKLY;COUNT=3');
    for (let times = 0; times < 3; times += 1) await tick(id);
    expect((await done()).sort()).toEqual(['05-06', '05-13', '05-20']);
    const reopen = (date: string) => h.bob.code('reopenOccurrence', { id, occurrence: on(date) });
    const codes = [];
    for (const date of ['05-13', '05-20', '05-06', '05-13', '05-06']) codes.push(await reopen(date));
    expect([codes, await done()]).toEqual([['CONFLICT', 'OK', 'CONFLICT', 'OK', 'OK'], []]);
    for (let times = 0; times < 2; times += 1) await tick(id);
    expect(await h.ada.code('skipOccurrence', { id })).toBe('CONFLICT');
  });

  it("moves subtasks by the series' step, whatever was postponed", async () => {
    const id = await repeat('05-13');
    const step = await h.ada.add('Sort', { parentId: id, due: { date: on('05-12') } });
    await postpone(id, '05-16');
    await tick(id);
    expect((await h.ada.get(step)).due.date).toBe(on('05-19'));
    await h.ada.run('reopenOccurrence', { id, occurrence: on('05-13') });
    expect((await h.ada.get(step)).due.date).toBe(on('05-12'));
  });

  it('has one effect for a retry, shows in the history, and undoes each step', async () => {
    const id = await repeat('05-06');
    const steps: [string, object][] = [
      ['completeTodo', { id }],
      ['postponeTodos', { ids: [id], date: on('05-15') }],
      ['skipOccurrence', { id }],
      ['completeTodo', { id }],
      ['reopenOccurrence', { id, occurrence: on('05-20') }],
    ];
    const states = [];
    for (const [name, variables] of steps) {
      const before = [await stands(id), await done()];
      const operationId = await h.ada.named(name, variables);
      await h.ada.run(name, { ...variables, operationId });
      states.unshift({ operationId, before });
    }
    expect((await h.ada.activity({ todoId: id })).map((line) => line.split(' ')[0]).reverse()).toEqual([
      'CREATED',
      'COMPLETED',
      'UPDATED',
      'UPDATED',
      'COMPLETED',
      'REOPENED',
    ]);
    for (const { operationId, before } of states) {
      await h.ada.undo(operationId);
      expect([await stands(id), await done()]).toEqual(before);
    }
  });

  it('lists a tick whose rule was taken off, and a todo that was imported as completed', async () => {
    const id = await repeat('05-13');
    await tick(id, '05-13', {}, h.bob);
    await h.ada.run('updateTodo', { id, input: { recurrence: null } });
    await h.ada.run('importTodos', { input: { ...file('x 2030-05-01 Old'), format: 'TODO_TXT' } });
    h.clock.advance(1000);
    await tick(await h.ada.add('Tea', { listId: h.list }), undefined, {}, h.bob);
    expect((await h.ada.run('completions')).nodes).toMatchObject([
      { occurrence: null, by: { id: h.bob.id } },
      { occurrence: on('05-13'), by: { id: h.bob.id }, todo: { id } },
      { occurrence: null, by: null },
    ]);
  });

  it('lists completions where their todo is now, and not while it is in the trash', async () => {
    const id = await repeat('05-13');
    await postpone(id, '05-14');
    await tick(id);
    await postpone(id, '05-22');
    await h.ada.run('deleteTodo', { id });
    expect(await done()).toEqual([]);
    await h.ada.run('restoreTodo', { id });
    expect([await stands(id), await done({ listId: h.list }, h.bob)]).toEqual(['05-20 due 05-22', ['05-13']]);
    await h.bob.run('updateTodo', { id, input: { listId: null } });
    expect([await done(), await done({ todoId: id }, h.bob), await done({ listId: h.list }, h.bob)]).toEqual([
      [],
      ['05-13'],
      [],
    ]);
  });

  it('pages through both kinds without a gap', async () => {
    const id = await repeat('05-01', 'FREQ=DAILY');
    for (let count = 0; count < 4; count += 1) {
      await tick(id);
      await tick(await h.bob.add('Tea'), undefined, {}, h.bob);
      h.clock.advance(count % 2);
    }
    const ids = [];
    for (let page; !page || page.pageInfo.hasNextPage; ids.push(...page.nodes.map((node: any) => node.id)))
      page = await h.bob.run('completions', { first: 3, after: page?.pageInfo.endCursor });
    const all = await h.bob.run('completions');
    expect([ids, all.totalCount]).toEqual([all.nodes.map((node: any) => node.id), 8]);
  });

  it('forgets an occurrence with the history, and keeps a completed todo', async () => {
    const id = await repeat('05-13');
    await tick(id, '05-13', { completedAt: '2030-01-01T00:00:00Z' });
    await tick(await h.ada.add('Tea'), undefined, { completedAt: '2030-01-01T00:00:00Z' });
    await h.app.get(Housekeeping).sweepAll();
    expect([await done(), await h.ada.code('reopenOccurrence', { id, occurrence: on('05-13') })]).toEqual([
      ['todo'],
      'CONFLICT',
    ]);
  });
});

it('refuses to postpone a repeat on a store that cannot hold that, and moves no series', async () => {
  class ColumnsOnly extends MemoryTodoRepository {
    override update(todo: any, version: number) {
      const { rule, from, anchorDay, completions } = todo.recurrence;
      return super.update({ ...todo, recurrence: { rule, from, anchorDay, completions } }, version);
    }
  }
  // It is outside the application's unit of work, so nothing rolls it back.
  await using app = await serve(
    createTestingModule().overrideProvider(TODO_REPOSITORY).useValue(new ColumnsOnly(new MemoryStore())),
  );
  const ada = await Person.on(app);
  const id = await ada.add('Rent', { due: { date: '2030-05-01' }, recurrence: { rule: 'FREQ=MONTHLY' } });
  const { errors } = await ada.request('postponeTodos', { ids: [id], date: '2030-05-15' });
  expect(errors?.[0]).toMatchObject({
    message: expect.stringContaining('cannot postpone'),
    extensions: { code: 'CONFLICT' },
  });
  expect(await ada.get(id)).toMatchObject({ due: { date: '2030-05-01' }, version: 1 });
  expect((await ada.run('updateTodo', { id, input: { due: { date: '2030-05-02' } } })).occurrence).toBe(
    '2030-05-02',
  );
});
