import { randomUUID } from 'node:crypto';
import { TODO_REPOSITORY, type Todo } from '../../src/index.js';
import { TestClock } from '../../src/testing/index.js';
import { file } from '../history/desk.js';
import { Follower } from '../history/follower.js';
import { Dice } from '../model/dice.js';
import { valuesOf } from '../model/documents.js';
import { codeOf, startApp } from '../support/app.js';
import { connect } from '../support/sockets.js';
import { STORES } from '../support/stores.js';
import { Person } from './person.js';
import { Rights } from './rights.js';

/** To try others: SHARING_SEEDS=2,3,4 npx jest who-sees-what */
const SEEDS = (process.env.SHARING_SEEDS ?? '1').split(',').map(Number);
const STEPS = 300;
const PAGE = `query ($orderBy: TodoOrder!, $after: String, $topLevel: Boolean) {
  todos(first: 7, orderBy: $orderBy, after: $after, filter: { topLevel: $topLevel }) {
    totalCount nodes { id parent { id } subtasks { id } } pageInfo { hasNextPage endCursor } } }`;

/** What may change in a todo that the actor can't write: it makes room, or its parent goes or returns. */
const contentOf = (todo?: Todo) => todo && { ...todo, position: 0, parentId: null, version: 0, updatedAt: 0 };

describe.each(STORES)('on %s', (kind) => {
  it.each(SEEDS)(
    'random operations show and change only what a simple model allows, with seed %i',
    async (seed) => {
      const clock = new TestClock();
      await using app = await startApp(kind, { clock });
      const [dice, rights] = [new Dice(seed), new Rights()];
      const people = [await Person.on(app), await Person.on(app), await Person.on(app)];
      const followers = new Map(people.map((person) => [person, new Follower()]));
      const feeds = new Map();
      for (const person of people) {
        feeds.set(
          person,
          await (
            await connect(person.client)
          ).subscribe('subscription { todoChanged { todoId todo { title } } }'),
        );
        for (const name of ['A', 'B']) rights.owners.set(await person.addList(name), person.id);
      }
      const stored = async () => {
        const lists = people.map(({ id }) =>
          app.get(TODO_REPOSITORY).list(id as never, {}, 'NEWEST', { limit: 1000 }),
        );
        return (await Promise.all(lists))
          .flatMap((list) => list._unsafeUnwrap())
          .sort((a, b) => a.createdAt - b.createdAt || a.position - b.position);
      };
      const [operations, deleted, outcomes] = [
        new Map<Person, string[]>(),
        [] as string[],
        new Set<string>(),
      ];
      let todos: Todo[] = [];

      function choose(actor: Person, step: number): [string, Record<string, any>] {
        const visible = todos.filter((todo) => rights.sees(actor.id, todo));
        const id = () => dice.pick([...(dice.chance(0.9) ? visible : todos), { id: randomUUID() }]).id;
        const lists = [...rights.owners.keys()];
        const listOf = (fits: (list: string) => unknown) =>
          dice.pick(lists.some(fits) && dice.chance(0.9) ? lists.filter(fits) : lists);
        const joined = () =>
          listOf((list) => rights.roles.get(`${list} ${actor.id}`) ?? rights.owners.get(list) === actor.id);
        const place = () =>
          dice.some(0.6, {
            listId: dice.chance(0.85) ? joined() : null,
            parentId: dice.chance(0.85) ? id() : null,
          });
        const [title, other, withSubtasks] = [`title${step}`, dice.pick(people), dice.chance(0.5)];
        const repeat = dice.chance(0.3)
          ? { due: { date: '2027-01-04' }, recurrence: { rule: 'FREQ=DAILY' } }
          : {};
        const choices: [number, string, Record<string, any>][] = [
          [
            3,
            'shareTodoList',
            {
              id: listOf((list) => rights.owners.get(list) === actor.id),
              alias: other.alias,
              role: dice.pick(['EDITOR', 'EDITOR', 'VIEWER']),
            },
          ],
          [
            4,
            'answerInvitation',
            {
              listId: listOf((list) => /^[a-z]/.test(rights.roles.get(`${list} ${actor.id}`) ?? '')),
              accept: dice.chance(0.9),
            },
          ],
          [1, 'unshareTodoList', { id: joined(), userId: other.id }],
          [7, 'createTodo', { input: { title, ...repeat, ...place() } }],
          [7, 'updateTodo', { id: id(), input: { ...dice.some(0.4, { title }), ...place() }, withSubtasks }],
          [1, 'updateTodos', { ids: [id(), id()], input: { listId: joined() } }],
          [2, 'completeTodo', { id: id(), withSubtasks }],
          [2, 'assignTodo', { id: id(), userIds: [other.id, actor.id] }],
          [1, 'moveTodo', { id: id(), afterId: id() }],
          [2, 'deleteTodo', { id: id() }],
          [2, 'restoreTodo', { id: deleted.at(-dice.integer(1, 3)) ?? id() }],
          [1, 'importTodos', { input: { ...file(title), listId: joined() } }],
          [4, 'undo', { operationId: operations.get(actor)?.at(-dice.integer(1, 2)) ?? randomUUID() }],
        ];
        const [, name, variables] = dice.pick(
          choices.flatMap((choice) => Array<typeof choice>(choice[0]).fill(choice)),
        );
        return [name, { operationId: randomUUID(), ...variables }];
      }

      /** Brings the model up to date after an operation that went through, and checks that it might. */
      function learn(
        actor: Person,
        name: string,
        { id, listId, alias, role, accept, userId, operationId }: Record<string, any>,
      ) {
        if (name === 'shareTodoList') {
          const key = `${id} ${people.find((person) => person.alias === alias)!.id}`;
          expect(rights.owners.get(id)).toBe(actor.id);
          rights.roles.set(key, /^[A-Z]/.test(rights.roles.get(key) ?? '') ? role : role.toLowerCase());
        } else if (name === 'answerInvitation') {
          const key = `${listId} ${actor.id}`;
          if (accept) rights.roles.set(key, rights.roles.get(key)!.toUpperCase());
          else rights.roles.delete(key);
        } else if (name === 'unshareTodoList') {
          expect([userId, rights.owners.get(id)]).toContain(actor.id);
          rights.roles.delete(`${id} ${userId}`);
        } else if (name !== 'undo') operations.set(actor, [...(operations.get(actor) ?? []), operationId]);
        if (name === 'deleteTodo') deleted.push(id);
      }

      async function expectViewOf(person: Person) {
        const visible = todos.filter((todo) => rights.sees(person.id, todo));
        const [orderBy, topLevel] = [dice.pick(valuesOf('TodoOrder')), dice.pick([null, null, true, false])];
        const expected = visible
          .map(({ id, parentId }) => ({
            id,
            parent: visible.some((todo) => todo.id === parentId) ? { id: parentId } : null,
            subtasks: visible.filter((todo) => todo.parentId === id).length,
          }))
          .filter(({ parent }) => topLevel === null || topLevel === !parent);
        const nodes = [];
        for (let page; !page || page.pageInfo.hasNextPage; nodes.push(...page.nodes)) {
          page = await person.client.run(PAGE, { orderBy, topLevel, after: page?.pageInfo.endCursor });
          expect(page.totalCount).toBe(expected.length);
        }
        const byId = (a: { id: string }, b: { id: string }) => (a.id < b.id ? -1 : 1);
        expect(nodes.map((node) => ({ ...node, subtasks: node.subtasks.length })).sort(byId)).toEqual(
          expected.sort(byId),
        );
        const records = [
          await person.run('activity'),
          await person.run('trash'),
          await person.run('exportTodos', { format: 'JSON' }),
        ];
        expect(rights.leaks(person.id, records)).toEqual([]);
        expect(
          rights.leaks(
            person.id,
            [await followers.get(person)!.step(person, 5), feeds.get(person).replies()],
            true,
          ),
        ).toEqual([]);
        if (dice.chance(0.5)) await followers.get(person)!.expectToCatchUp(person, 0, 20);
      }

      for (let step = 1; step <= STEPS; step += 1) {
        clock.advance(1);
        const actor = dice.pick(people);
        const [name, variables] = choose(actor, step);
        const reply = await actor.request(name, variables);
        const [code, before] = [(await codeOf(reply)) as string, todos];
        todos = await stored();
        outcomes.add(`${name} ${code}`);
        try {
          expect(code).toMatch(/^(OK|NOT_FOUND|FORBIDDEN|CONFLICT|BAD_USER_INPUT)$/);
          if (code !== 'OK') expect(todos).toEqual(before);
          for (const old of before.filter((todo) => !rights.writes(actor.id, todo)))
            expect(contentOf(todos.find(({ id }) => id === old.id))).toEqual(contentOf(old));
          if (code === 'OK') learn(actor, name, variables);
          for (const todo of todos) {
            const old = before.find(({ id }) => id === todo.id);
            if (old && old.ownerId !== todo.ownerId) outcomes.add(`${name} across owners`);
            // A restored todo brings back all that went with it.
            const hasArrived = old
              ? old.listId !== todo.listId || old.ownerId !== todo.ownerId
              : !(name === 'restoreTodo' && todo.parentId);
            if (hasArrived) expect(rights.writes(actor.id, todo)).toBe(true);
            expect(todo.assignment?.rotation.filter((user) => !rights.writes(user, todo)) ?? []).toEqual([]);
          }
          rights.notice(
            todos,
            people.map(({ id }) => id),
          );
          expect(rights.leaks(actor.id, reply)).toEqual([]);
          if (step % 5 === 0) await expectViewOf(dice.pick(people));
        } catch (error) {
          throw new Error(`Step ${step}, ${name} ${JSON.stringify(variables)}: ${(error as Error).message}`, {
            cause: error,
          });
        }
      }
      for (const person of people) await followers.get(person)!.expectToCatchUp(person, 0);
      expect([...outcomes]).toEqual(
        expect.arrayContaining([
          'updateTodo across owners',
          'updateTodo FORBIDDEN',
          'undo OK',
          'restoreTodo OK',
          'assignTodo OK',
          'unshareTodoList OK',
        ]),
      );
    },
  );
});
