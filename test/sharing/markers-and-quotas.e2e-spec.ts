import { randomUUID } from 'node:crypto';
import { CALENDAR_REPOSITORY } from '../../src/features/caldav/calendars/calendar.repository.js';
import { OBJECT_REPOSITORY } from '../../src/features/caldav/objects/object.repository.js';
import { storedBytes } from '../../src/features/todos/model/todo-size.js';
import { TODO_REPOSITORY } from '../../src/features/todos/ports/todo.repository.js';
import { TRASH_REPOSITORY } from '../../src/features/todos/ports/trash.repository.js';
import { USAGE_REPOSITORY } from '../../src/features/users/quota/usage.repository.js';
import { value } from '../../src/testing/contracts/contract.js';
import type { TestApp } from '../../src/testing/index.js';
import { edited, NS, Phone, vtodo } from '../caldav/phone.js';
import { file } from '../history/desk.js';
import { Dice } from '../model/dice.js';
import { startApp } from '../support/app.js';
import { STORES } from '../support/stores.js';
import { Person } from './person.js';

/** To try others: MARKER_SEEDS=3,4 npm test -- markers-and-quotas */
const SEEDS = (process.env.MARKER_SEEDS ?? '1,2').split(',').map(Number);
const STEPS = 150;

const markersIn = (text: string) => text.match(/MARK\d+X/g) ?? [];

class User {
  /** Holds each marker that has been in this user's inbox or in a list that they are in or were in, or that they wrote. */
  readonly allowed = new Set<string>();
  readonly operations: string[] = [];
  readonly exports: string[] = [];

  constructor(
    readonly person: Person,
    readonly phone: Phone,
    readonly list: string,
  ) {}
}

/** Reads the store itself, so that what a user may see and is charged is worked out without the code under test. */
async function storedFor(app: TestApp, { person }: User) {
  const owner = person.id as never;
  const todos = await value(app.get(TODO_REPOSITORY).list(owner, {}, 'POSITION', { limit: 10_000 }));
  const deletions = await value(app.get(TRASH_REPOSITORY).list({ ownerId: owner }, 0, { limit: 10_000 }));
  const trashed = [];
  for (const { id, subtaskCount } of deletions)
    trashed.push(...(await value(app.get(TRASH_REPOSITORY).todosOf(owner, id, [0, subtaskCount]))));
  const ids = [...new Set([...todos, ...trashed].map(({ id }) => id))];
  const originals = await value(app.get(OBJECT_REPOSITORY).originals(owner, ids));
  const calendars = app.get(CALENDAR_REPOSITORY);
  let bytes = [...todos, ...trashed].reduce((sum, todo) => sum + storedBytes(todo), 0);
  for (const original of originals.values()) bytes += Buffer.byteLength(JSON.stringify(original));
  for (const { key } of await value(calendars.placesOf(owner)))
    bytes += JSON.stringify(await value(calendars.properties(owner, key))).length - 2;
  return { todos, originals, bytes };
}

/** Gives all that a user is served, by every way in. */
async function servedTo({ person, phone }: User) {
  const { data, errors } = await person.client.request(`{
    todos(first: 100) { nodes { title notes parent { title } subtasks { title } } }
    activity(first: 100) { nodes { title } } trash(first: 100) { nodes { title } }
    completions { nodes { todo { title } } } todoLists { id } }`);
  expect(errors).toBeUndefined();
  const texts = [JSON.stringify(data), await person.run('exportTodos', { format: 'JSON' })];
  for (const path of ['inbox', ...data.todoLists.map(({ id }: any) => id)])
    for (const { text } of await phone.sync(`${path}/`)) texts.push(text('calendar-data'));
  return texts.join('\n');
}

describe.each(STORES)('random operations of three users on %s', (kind) => {
  it.each(SEEDS)(
    'show nobody what they could never read, and charge what is stored, with seed %i',
    async (seed) => {
      await using app = await startApp(kind);
      const dice = new Dice(seed);
      const users: User[] = [];
      while (users.length < 3) {
        const person = await Person.on(app);
        users.push(new User(person, await Phone.of(person), await person.addList('List')));
      }
      const ids: string[] = [randomUUID()];
      const succeeded = new Set<string>();
      // A list's history and trash belong to the list, so a member may see whatever has been in it.
      const everIn = new Map<string, Set<string>>();
      let marks = 0;

      for (let step = 1; step <= STEPS; step += 1) {
        const [user, other] = [dice.pick(users), dice.pick(users)];
        const { person, phone } = user;
        const mark = () => {
          user.allowed.add(`MARK${(marks += 1)}X`);
          return `MARK${marks}X`;
        };
        const visible = await person.all('id list { id }');
        // Most steps are on what the user sees, and the others on any id that there has ever been.
        const id = visible.length > 0 && dice.chance(0.75) ? dice.pick(visible).id : dice.pick(ids);
        const listId = dice.pick([null, user.list, other.list, other.list]);
        const send = async (name: string, variables: object) => {
          const operationId = randomUUID();
          user.operations.push(operationId);
          return (await person.code(name, { ...variables, operationId })) === 'OK';
        };
        const actions: Record<string, () => Promise<boolean>> = {
          create: () =>
            send('createTodo', {
              input: { title: mark(), listId, ...dice.some(0.3, { parentId: id, id: dice.pick(ids) }) },
            }),
          edit: () => send('updateTodo', { id, input: { notes: mark() } }),
          move: () => send('updateTodo', { id, input: { listId } }),
          complete: () => send('completeTodo', { id }),
          delete: () => send('deleteTodo', { id }),
          restore: async () =>
            send('restoreTodo', {
              id: dice.pick([
                id,
                ...(await person.run('trash')).nodes.map((node: any) => node.todoId ?? node.id),
              ]),
            }),
          empty: async () => (await person.code('emptyTrash')) === 'OK',
          undo: async () =>
            (await person.code('undo', {
              operationId: dice.pick([randomUUID(), ...user.operations.slice(-3)]),
            })) === 'OK',
          join: async () =>
            (await other.person.code('shareTodoList', {
              id: other.list,
              alias: person.alias,
              role: dice.pick(['EDITOR', 'EDITOR', 'VIEWER']),
            })) === 'OK' &&
            (await person.code('answerInvitation', { listId: other.list, accept: true })) === 'OK',
          leave: async () =>
            (await person.code('unshareTodoList', { id: other.list, userId: person.id })) === 'OK',
          export: async () => user.exports.push(await person.run('exportTodos', { format: 'JSON' })) > 0,
          import: async () =>
            user.exports.length > 0 &&
            send('importTodos', { input: { ...file(dice.pick(user.exports)), listId: listId ?? user.list } }),
          put: async () =>
            (await phone.status(
              'PUT',
              `${listId ?? 'inbox'}/${step}.ics`,
              vtodo(dice.pick([`uid${step}`, id]), `SUMMARY:${mark()}`, `LOCATION:${mark()}`),
            )) < 300,
          async locate() {
            const members =
              listId === null || (await person.run('todoLists')).some((list: any) => list.id === listId)
                ? await phone.sync(`${listId ?? 'inbox'}/`)
                : [];
            if (members.length === 0) return false;
            const { href, text } = dice.pick(members);
            return (
              (await phone.status(
                'PUT',
                href,
                edited(text('calendar-data').replace(/\r?\n/g, '\r\n'), `LOCATION:${mark()}`),
              )) < 300
            );
          },
          colour: async () =>
            (await phone.status(
              'PROPPATCH',
              `${listId ?? 'inbox'}/`,
              `<d:propertyupdate ${NS}><d:set><d:prop><a:calendar-color>${step}</a:calendar-color></d:prop></d:set></d:propertyupdate>`,
            )) < 300,
        };
        const name = dice.pick([...Object.keys(actions), 'create', 'join', 'join', 'locate', 'delete']);
        if (await actions[name]!()) succeeded.add(name);

        const stored = await Promise.all(users.map((each) => storedFor(app, each)));
        for (const { todos, originals } of stored)
          for (const todo of todos) {
            if (!ids.includes(todo.id)) ids.push(todo.id);
            const key = todo.listId ?? todo.ownerId;
            const markers = markersIn(JSON.stringify([todo, originals.get(todo.id)]));
            everIn.set(key, new Set([...(everIn.get(key) ?? []), ...markers]));
          }
        for (const [index, each] of users.entries()) {
          for (const { id: key } of [each.person, ...(await each.person.run('todoLists'))])
            for (const marker of everIn.get(key) ?? []) each.allowed.add(marker);
          const place = `Step ${step}, ${name}, user ${index}`;
          const charged = await value(app.get(USAGE_REPOSITORY).add(each.person.id as never, 0));
          expect([place, charged]).toEqual([place, stored[index]!.bytes]);
        }
        if (step % 3 === 0) {
          const secrets = markersIn(await servedTo(user)).filter((marker) => !user.allowed.has(marker));
          expect([`Step ${step}`, secrets]).toEqual([`Step ${step}`, []]);
        }
      }
      // A run in which nothing was allowed would prove nothing.
      expect(succeeded.size).toBeGreaterThanOrEqual(13);
    },
    120_000,
  );
});
