import { TIMETABLE_REPOSITORY } from '../../src/features/reminders/index.js';
import { searchText } from '../../src/features/todos/model/matching.js';
import { TodoListService } from '../../src/features/todos/services/todo-list.service.js';
import { MemoryTable } from '../../src/platform/database/memory/memory-table.js';
import { Where } from '../../src/platform/database/sql/where.js';
import { calendarOf, part } from '../caldav/phone.js';
import { Person } from '../sharing/person.js';
import { startApp } from '../support/app.js';
import { connect } from '../support/sockets.js';
import { STORES } from '../support/stores.js';

afterEach(() => jest.restoreAllMocks());

const times = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index));

function importLines(person: Person, lines: string[], listId?: string) {
  return person.client.run(
    'mutation ($file: Base64!, $listId: ID) { importTodos(input: { file: $file, listId: $listId }) { imported } }',
    { file: Buffer.from(calendarOf(...lines)).toString('base64'), listId },
  );
}

/** Counts a method's calls, in all and in the turn of the event loop that had the most. */
function countCalls(target: any, method: string) {
  const [original, calls] = [target[method], { all: 0, mostInOneTurn: 0 }];
  let inTurn = 0;
  jest.spyOn(target, method).mockImplementation((...given) => {
    if (inTurn === 0) setImmediate(() => (inTurn = 0));
    calls.all += 1;
    calls.mostInOneTurn = Math.max(calls.mostInOneTurn, ++inTurn);
    return original.apply(target, given);
  });
  return calls;
}

it('derives no more than three times the bytes of a text, whatever its characters', () => {
  const expanding = times(0x20000, (code) => String.fromCodePoint(code)).filter(
    (character) => character.normalize('NFKD').length > character.length && !/\p{sc=Hangul}/u.test(character),
  );
  const tooLong = expanding.filter((character) => {
    const notes = character.repeat(200);
    return Buffer.byteLength(searchText({ title: '', notes })) > 3 * Buffer.byteLength(notes) + 500;
  });
  expect([expanding.includes('ﷺ'), tooLong]).toEqual([true, []]);
});

it('gives LIKE no more of a long word than of a short one', () => {
  const patternOf = (length: number) => Where.all.andContains('text', 'a'.repeat(length)).parameters[0];
  expect(patternOf(1000)).toBe(patternOf(20));
});

describe.each(STORES)('on %s', (kind) => {
  it('finds the words around characters that stand for many, and what those stand for', async () => {
    await using app = await startApp(kind);
    const ada = await Person.on(app);
    const notes = `${'ﷺ'.repeat(99_000)} Café`;
    await importLines(
      ada,
      times(3, (index) => part('VTODO', `SUMMARY:${index}`, `DESCRIPTION:${notes}`)).flat(),
    );
    for (const search of ['cafe', 'ﷺ', 'وسلم'])
      expect(await ada.titles({ filter: { search } })).toEqual(['0', '1', '2']);
  });

  it('matches a long word whole, and literally', async () => {
    await using app = await startApp(kind);
    const ada = await Person.on(app);
    await ada.add('Without', { notes: 'a'.repeat(100_000) });
    await ada.add('With', { notes: `${'a'.repeat(99_000)}b ${'😀'.repeat(20)}%_` });
    const found = (search: string) => ada.titles({ filter: { search } });
    expect(await found(`${'A'.repeat(999)}b`)).toEqual(['With']);
    expect(await found(`b ${'😀'.repeat(20)}%_`)).toEqual(['With']);
    expect(await found(`${'a'.repeat(20)}_`)).toEqual([]);
  });

  it("resolves one of a user's events in a turn of the event loop, over all their sockets", async () => {
    await using app = await startApp(kind);
    const ada = await Person.on(app);
    const id = await ada.addList('Old');
    const subscriptions = [];
    for (const socket of [await connect(ada.client), await connect(ada.client)])
      for (let count = 0; count < 5; count += 1)
        subscriptions.push(await socket.subscribe('subscription { todoListsChanged { name openCount } }'));
    const reads = countCalls(app.get(TodoListService), 'all');
    await ada.run('renameTodoList', { id, name: 'New' });
    for (const one of subscriptions) expect(await one.event()).toEqual([{ name: 'New', openCount: 0 }]);
    expect(reads).toEqual({ all: 10, mostInOneTurn: 1 });
  });

  it('moves reminders to a new zone in slices', async () => {
    await using app = await startApp(kind);
    const ada = await Person.on(app);
    const alarms = times(5, (hours) => part('VALARM', 'ACTION:DISPLAY', `TRIGGER;RELATED=END:-PT${hours}H`));
    const todo = part('VTODO', 'SUMMARY:T', 'DUE;VALUE=DATE:20900105', ...alarms.flat());
    await importLines(ada, times(130, () => todo).flat());
    const timetable = app.get(TIMETABLE_REPOSITORY);
    const instants = async () =>
      (await timetable.allDayOf(ada.id as never))
        ._unsafeUnwrap()
        .map(({ at }) => at)
        .sort();
    const before = await instants();
    const moves = countCalls(timetable, 'move');
    await ada.run('updateUser', { id: ada.id, input: { timeZone: 'Asia/Tokyo' } });
    expect(moves).toEqual({ all: 650, mostInOneTurn: 200 });
    expect(await instants()).toEqual(before.map((at) => at - 9 * 3_600_000));
  });
});

it("hands over a deleted user's subtasks without passing over them again and again, in memory", async () => {
  const all = Reflect.get(MemoryTable.prototype, 'all');
  async function rowsReadFor(subtasks: number) {
    await using app = await startApp('memory');
    const [, ada, bob] = [await Person.on(app), await Person.on(app), await Person.on(app)];
    const listId = await ada.addList('Home');
    await ada.share(listId, bob);
    const children = times(subtasks, () => part('VTODO', 'SUMMARY:Child', 'RELATED-TO:top'));
    await importLines(ada, [...part('VTODO', 'UID:top', 'SUMMARY:Top'), ...children.flat()], listId);
    let read = 0;
    jest.spyOn(MemoryTable.prototype, 'all').mockImplementation(function (this: MemoryTable<unknown>) {
      const rows = all.call(this);
      read += rows.length;
      return rows;
    });
    await ada.run('deleteUser', { id: ada.id });
    jest.restoreAllMocks();
    expect((await bob.run('todos', { filter: { topLevel: false } })).totalCount).toBe(subtasks);
    return read;
  }
  expect(await rowsReadFor(1600)).toBeLessThan(4 * (await rowsReadFor(400)));
}, 60_000);
