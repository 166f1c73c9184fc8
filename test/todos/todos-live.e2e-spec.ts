import { ApolloClient, gql, InMemoryCache } from '@apollo/client';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { createClient } from 'graphql-ws';
import { err } from 'neverthrow';
import WebSocket from 'ws';
import { DAY_MS } from '../../src/platform/time/clock.js';
import { UNIT_OF_WORK } from '../../src/platform/database/unit-of-work.js';
import { MAX_BACKLOG } from '../../src/platform/events/feed.js';
import { TEST_PASSWORD, TestClock, type SignedInClient, type TestApp } from '../../src/testing/index.js';
import { TodoEvents } from '../../src/features/todos/write/todo-events.js';
import { TODO_REPOSITORY } from '../../src/features/todos/ports/todo.repository.js';
import { TodoService } from '../../src/features/todos/services/todo.service.js';
import { codeOf, startApp } from '../support/app.js';
import { eventually } from '../support/processes.js';
import { connect } from '../support/sockets.js';
import { STORES } from '../support/stores.js';

// Apollo Client's link looks for the global, which Node has from version 22.
Object.assign(globalThis, { WebSocket });

const CHANGES = 'subscription { todoChanged { kind todoId todo { title subtasks { title } } } }';
const CREATE =
  'mutation ($title: String!, $parentId: ID) { createTodo(input: { title: $title, parentId: $parentId }) { id } }';

describe.each(STORES)('live todos on %s', (kind) => {
  const clock = new TestClock();
  let app: TestApp;
  let ada: SignedInClient;
  const actor = () => ({ id: ada.user.id as any, role: 'MEMBER' as const, timeZone: 'UTC' });

  beforeAll(async () => (app = await startApp(kind, { clock })));
  beforeEach(async () => (ada = await app.signUp()));
  afterAll(() => app.close());

  it('reaches an Apollo Client over a real socket', async () => {
    const connectionParams = { authorization: `Bearer ${ada.token}` };
    const socket = createClient({
      url: app.url.replace('http', 'ws'),
      webSocketImpl: WebSocket,
      connectionParams,
    });
    const client = new ApolloClient({ link: new GraphQLWsLink(socket), cache: new InMemoryCache() });
    const received: any[] = [];
    const subscription = client
      .subscribe({ query: gql(CHANGES) })
      .subscribe(({ data }) => received.push(data));
    await client.query({ query: gql('{ me { id } }') });

    const { id } = await ada.run(CREATE, { title: 'Tea' });

    expect(await eventually(() => received[0])).toMatchObject({
      todoChanged: { kind: 'CREATED', todoId: id, todo: { title: 'Tea' } },
    });
    subscription.unsubscribe();
    await socket.dispose();
  });

  it('tells only the owner, only of what was committed, with fresh relations each time', async () => {
    const changes = await (await connect(ada)).subscribe(CHANGES);
    await (await app.signUp()).run(CREATE, { title: 'Not hers' });
    const undone = await app.get(UNIT_OF_WORK).run(ada.user.id, () =>
      app
        .get(TodoService)
        .create(actor(), { title: 'Undone' })
        .andThen(() => err('no')),
    );
    expect(undone.isErr()).toBe(true);

    const parent = await ada.run(CREATE, { title: 'Parent' });
    expect(await changes.event()).toEqual({
      kind: 'CREATED',
      todoId: parent.id,
      todo: { title: 'Parent', subtasks: [] },
    });
    const child = await ada.run(CREATE, { title: 'Child', parentId: parent.id });
    await changes.event();
    await ada.run('mutation ($id: ID!) { completeTodo(id: $id) { id } }', parent);
    expect(await changes.event()).toMatchObject({
      kind: 'UPDATED',
      todo: { subtasks: [{ title: 'Child' }] },
    });
    await ada.run('mutation ($id: ID!) { deleteTodo(id: $id) }', parent);
    expect([await changes.event(), await changes.event()]).toEqual(
      [parent, child].map(({ id }) => ({ kind: 'DELETED', todoId: id, todo: null })),
    );
  });

  it.each([
    ['signing out', 'mutation { signOut }'],
    [
      'a new password',
      `mutation { changePassword(currentPassword: "${TEST_PASSWORD}", newPassword: "another one") { token } }`,
    ],
    ['deletion', 'mutation ($id: ID!) { deleteUser(id: $id) }'],
  ])('closes a socket after %s', async (_, mutation) => {
    const socket = await connect(ada);
    await socket.subscribe(CHANGES);
    await ada.run(mutation, ada.user);
    expect((await socket.closed).code).toBe(4403);
    expect(await codeOf((await connect(ada)).request(CHANGES))).toBe('UNAUTHENTICATED');
  });

  it("leaves the user's other sockets open after signing out, until their own token expires", async () => {
    const socket = await connect(await app.anonymous.signIn(ada.user.alias));
    const changes = await socket.subscribe(CHANGES);
    await ada.run('mutation { signOut }');
    (await app.get(TodoService).create(actor(), { title: 'Seen' }))._unsafeUnwrap();
    await changes.event();
    clock.advance(30 * DAY_MS);
    (await app.get(TodoService).create(actor(), { title: 'Unseen' }))._unsafeUnwrap();
    expect([(await socket.closed).code, changes.replies().length]).toEqual([4403, 1]);
  });
});

describe('a socket', () => {
  let app: TestApp;
  beforeAll(async () => (app = await startApp('memory')));
  afterAll(() => app.close());

  it('masks a defect, and reports bad operations, as HTTP does', async () => {
    const ada = await app.signUp();
    const socket = await connect(ada);
    const changes = await socket.subscribe(CHANGES);
    const broken = jest.spyOn(app.get(TODO_REPOSITORY), 'findMany').mockImplementation(() => {
      throw new Error('secret');
    });
    await ada.run(CREATE, { title: 'Tea' });
    const reply = await changes.next();
    broken.mockRestore();
    expect([await codeOf(reply), JSON.stringify(reply).includes('secret')]).toEqual([
      'INTERNAL_SERVER_ERROR',
      false,
    ]);

    for (const query of ['{', '{ nothing }', CREATE, '{ todo(id: "x") { id } }']) {
      expect((await socket.request(query)).errors).toEqual((await ada.request(query)).errors);
    }
    expect(await codeOf(ada.request(CHANGES))).toBe('BAD_REQUEST');
  });

  it('is closed when it falls behind', async () => {
    const ada = await app.signUp();
    const socket = await connect(ada);
    await socket.subscribe(CHANGES);
    const burst = Array.from({ length: MAX_BACKLOG + 2 }, () =>
      app
        .get(TodoEvents)
        .announce(ada.user.id as any, { changes: [{ kind: 'RESET', todoId: null }], hasLists: false }),
    );
    expect((await Promise.all(burst)).every((sent) => sent.isOk())).toBe(true);
    expect((await socket.closed).code).toBe(1013);
  });
});
