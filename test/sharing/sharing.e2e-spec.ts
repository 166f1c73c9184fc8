import { GraphqlClient, TestClock, type TestApp } from '../../src/testing/index.js';
import { Desk, file } from '../history/desk.js';
import { Follower } from '../history/follower.js';
import { badFields, startApp } from '../support/app.js';
import { connect } from '../support/sockets.js';
import { emptyStore, STORES } from '../support/stores.js';
import { Person } from './person.js';

describe.each(STORES)('a shared list on %s', (kind) => {
  const clock = new TestClock();
  let apps: TestApp[];
  let [ada, bob, cy]: Person[] = [];
  let [listId, secretList]: string[] = [];
  const person = () => Person.on(apps[0]!);
  beforeAll(async () => {
    const settings = { DATABASE_URL: await emptyStore(kind) };
    apps = [await startApp('memory', { clock, settings })];
    if (kind === 'postgres') apps.push(await startApp('memory', { clock, settings }));
  });
  /** Ada owns the list, Bob edits it and Cy views it. */
  beforeEach(async () => {
    [ada, bob, cy] = [await person(), await person(), await person()];
    [listId, secretList] = [await ada.addList('Home'), await ada.addList('Secret')];
    await ada.share(listId, bob);
    await ada.share(listId, cy, 'VIEWER');
  });
  afterAll(() => Promise.all(apps.map((app) => app.close())));

  it('shows nothing to the invited until they accept', async () => {
    const dee = await person();
    await ada.add('Tea', { listId, tags: ['drink'] });
    const { members } = await ada.run('shareTodoList', { id: listId, alias: dee.alias.toUpperCase() });
    expect(members.map(({ role, accepted }) => `${role} ${accepted}`).sort()).toEqual([
      'EDITOR false',
      'EDITOR true',
      'OWNER true',
      'VIEWER true',
    ]);
    expect(await dee.run('invitations')).toMatchObject([
      { listId, listName: 'Home', from: { id: ada.id }, role: 'EDITOR' },
    ]);
    const seen = async () => [
      await dee.titles(),
      (await dee.run('todoLists')).length,
      (await dee.run('tags')).length,
      await dee.activity(),
    ];
    expect(await seen()).toEqual([[], 0, 0, []]);
    expect(await dee.run('answerInvitation', { listId, accept: true })).toMatchObject({
      myRole: 'EDITOR',
      openCount: 1,
    });
    expect([await seen(), await dee.run('invitations')]).toEqual([[['Tea'], 1, 1, ['CREATED Tea']], []]);
    expect(await dee.code('answerInvitation', { listId, accept: false })).toBe('CONFLICT');
  });

  it('refuses a second owner, oneself, a stranger and an owner who leaves', async () => {
    expect(
      await badFields(ada.request('shareTodoList', { id: listId, alias: bob.alias, role: 'OWNER' })),
    ).toEqual(['role']);
    expect(await badFields(ada.request('shareTodoList', { id: listId, alias: ada.alias }))).toEqual([
      'alias',
    ]);
    expect(await badFields(ada.request('unshareTodoList', { id: listId, userId: ada.id }))).toEqual([
      'userId',
    ]);
    expect(await ada.code('shareTodoList', { id: listId, alias: 'nobody' })).toBe('NOT_FOUND');
  });

  it("merges the member's own todos with it, by the member's own zone", async () => {
    await bob.run('updateUser', { id: bob.id, input: { timeZone: 'Asia/Tokyo' } });
    await ada.add('Late', { listId, due: { date: '2027-02-01', time: '20:00' } });
    await bob.add('Own', { due: { date: '2027-02-02' } });
    await ada.add('Private', { due: { date: '2027-02-02' } });
    expect(await bob.titles({ orderBy: 'DUE', filter: { dueFrom: '2027-02-02' } })).toEqual(['Own', 'Late']);
    expect(await cy.titles({ filter: { dueFrom: '2027-02-02' } })).toEqual([]);
  });

  it('authorises each object itself, beside one that the caller may write', async () => {
    const [shared, secret] = [
      await ada.add('Shared', { listId }),
      await ada.add('Secret', { listId: secretList }),
    ];
    const before = await ada.all();
    for (const [name, variables] of [
      ['updateTodo', { id: secret, input: { listId } }],
      ['updateTodo', { id: shared, input: { listId: secretList } }],
      ['updateTodo', { id: shared, input: { parentId: secret } }],
      ['updateTodos', { ids: [shared, secret], input: { title: 'X' } }],
      ['createTodo', { input: { title: 'X', listId, parentId: secret } }],
      ['moveTodo', { id: shared, afterId: secret }],
    ] as const)
      expect([name, await bob.code(name, variables)]).toEqual([name, 'NOT_FOUND']);
    expect(await ada.all()).toEqual(before);
  });

  describe('with a private parent and a private subtask', () => {
    let [above, shared, below]: string[] = [];
    beforeEach(async () => {
      above = await ada.add('Secret above', { listId: secretList });
      shared = await ada.add('Shared', { listId, parentId: above });
      below = await ada.add('Secret below', { listId: secretList, parentId: shared });
    });

    it('does not show, count, export or search them', async () => {
      expect(await bob.get(shared)).toMatchObject({ parent: null, subtasks: [] });
      expect(await bob.run('todos', { filter: { topLevel: true } })).toMatchObject({
        totalCount: 1,
        nodes: [{ id: shared }],
      });
      expect([
        await bob.titles({ filter: { topLevel: false } }),
        await bob.titles({ filter: { search: 'secret' } }),
      ]).toEqual([[], []]);
      const exported = await bob.run('exportTodos', { format: 'JSON' });
      expect([shared, 'Secret', above, below].map((text) => exported.includes(text))).toEqual([
        true,
        false,
        false,
        false,
      ]);
      await ada.run('deleteTodo', { id: shared });
      expect([
        (await ada.run('trash')).nodes[0].subtaskCount,
        (await bob.run('trash')).nodes[0].subtaskCount,
      ]).toEqual([1, 0]);
    });

    it('leaves them alone when the shared one is completed, deleted or moved', async () => {
      const before = await ada.all();
      const own = await bob.addList('Own');
      for (const [name, variables] of [
        ['completeTodo', { withSubtasks: true }],
        ['deleteTodo', {}],
        ['updateTodo', { input: { listId: own }, withSubtasks: true }],
      ] as const) {
        const operationId = await bob.named(name, { id: shared, ...variables });
        expect(await ada.get(below)).toMatchObject({ completed: false, list: { id: secretList } });
        expect(await ada.get(above)).toMatchObject({ version: 1 });
        await bob.undo(operationId);
        expect([name, await ada.all()]).toEqual([name, before]);
      }
    });

    it('lets no member take it from its parent', async () => {
      const other = await bob.add('Other', { listId });
      for (const parentId of [null, other])
        expect(await bob.code('updateTodo', { id: shared, input: { parentId } })).toBe('FORBIDDEN');
    });
  });

  it("puts a new subtask into its parent's list, whoever adds it", async () => {
    const parentId = await ada.add('Parent', { listId });
    for (const writer of [ada, bob]) await writer.add('Subtask', { parentId });
    expect(await cy.titles({ filter: { listId, topLevel: false } })).toEqual(['Subtask', 'Subtask']);
    const input = { title: 'X', parentId, listId: await bob.addList('Own') };
    expect(await badFields(bob.request('createTodo', { input }))).toEqual(['listId']);
  });

  it('moves a todo between owners with its id and subtasks, and needs the right at both ends', async () => {
    const id = await bob.add('Mine', { tags: ['t'] });
    const subtask = await bob.add('Subtask', { parentId: id });
    await bob.run('updateTodos', { ids: [subtask, id], input: { listId } });
    expect(await ada.get(id)).toMatchObject({ list: { id: listId }, subtasks: [{ id: subtask }] });
    expect(await cy.run('tags')).toMatchObject([{ tag: 't', openCount: 1 }]);
    expect(await cy.code('updateTodo', { id, input: { listId: null } })).toBe('FORBIDDEN');
    const viewersOwn = await cy.add('Own');
    for (const input of [{ listId }, { parentId: id }])
      expect(await cy.code('updateTodo', { id: viewersOwn, input })).toBe('FORBIDDEN');
    await bob.run('updateTodo', { id, input: { listId: null, title: 'Private now' } });
    expect([await ada.titles(), await ada.run('tags'), (await ada.activity())[0]]).toEqual([
      [],
      [],
      'UPDATED Mine title,list',
    ]);
  });

  it("forbids a viewer's undo, restore, import and reorder", async () => {
    const [id, deleted] = [await bob.add('Kept', { listId }), await bob.add('Deleted', { listId })];
    const operations = [
      await bob.named('completeTodo', { id }),
      await bob.named('deleteTodo', { id: deleted }),
      await bob.named('importTodos', { input: { ...file('Tea'), listId } }),
    ];
    await ada.run('shareTodoList', { id: listId, alias: bob.alias, role: 'VIEWER' });
    expect([
      ...(await Promise.all(operations.map((operationId) => bob.code('undo', { operationId })))),
      await bob.code('restoreTodo', { id: deleted }),
      await bob.code('importTodos', { input: { ...file('Milk'), listId, dryRun: true } }),
      await bob.code('moveTodo', { id }),
    ]).toEqual(Array(6).fill('FORBIDDEN'));
  });

  it('cuts a removed member off, tells their cursor of the removals, and ends their assignments', async () => {
    const [id, gone] = [await ada.add('Bins', { listId }), await ada.add('Gone', { listId })];
    await ada.run('assignTodo', { id, userIds: [bob.id] });
    const follower = new Follower();
    await follower.expectToCatchUp(bob, 0);
    const socket = await connect(new GraphqlClient(apps.at(-1)!.url, bob.client.token));
    const changes = await socket.subscribe('subscription { todoChanged { kind todoId } }');
    await ada.run('deleteTodo', { id: gone });
    await ada.run('unshareTodoList', { id: listId, userId: bob.id });
    await ada.add('Later', { listId });
    const own = await bob.add('Own');
    expect([await changes.event(), await changes.event(), await changes.event()]).toEqual([
      { kind: 'DELETED', todoId: gone },
      { kind: 'RESET', todoId: null },
      { kind: 'CREATED', todoId: own },
    ]);
    expect((await follower.step(bob)).removedTodoIds.sort()).toEqual([id, gone].sort());
    expect([await ada.get(id), await bob.activity()]).toMatchObject([
      { assignee: null, rotation: [] },
      ['CREATED Own'],
    ]);
  });

  it('has a cursor start over when a list of over 1,000 todos comes or goes', async () => {
    const follower = new Follower();
    await follower.expectToCatchUp(cy, 0);
    await ada.run('importTodos', {
      input: { ...file(Array.from({ length: 1001 }, (_, n) => `Todo ${n}`).join('\n')), listId: secretList },
    });
    await ada.share(secretList, cy);
    await follower.expectToCatchUp(cy, 1);
    await ada.run('deleteTodoList', { id: secretList });
    await follower.expectToCatchUp(cy, 2);
    expect(follower.held.size).toBe(0);
  });

  it('shows members only the history and trash of what happened there', async () => {
    const id = await ada.add('Secret title');
    await ada.run('deleteTodo', { id: await ada.add('Secret rubbish') });
    await ada.run('updateTodo', { id, input: { title: 'Shared', listId } });
    await bob.run('deleteTodo', { id });
    expect(await cy.activity({ todoId: id })).toEqual(['DELETED Shared', 'UPDATED Shared title,list']);
    expect([await bob.run('emptyTrash'), (await cy.run('trash')).nodes]).toMatchObject([0, [{ id }]]);
    await bob.run('restoreTodo', { id });
    await ada.run('updateTodo', { id, input: { title: 'Secret again', listId: null } });
    expect((await cy.activity()).join()).not.toContain('Secret');
  });

  it("lets two members move todos into each other's lists at once", async () => {
    const bobs = await bob.addList('Bob');
    await bob.share(bobs, ada);
    const far = new Desk(new GraphqlClient(apps.at(-1)!.url, bob.client.token));
    const moves = [];
    for (let pair = 0; pair < 8; pair += 1) {
      const [hers, his] = [await ada.add('Hers', { listId }), await bob.add('His', { listId: bobs })];
      moves.push(
        () => ada.code('updateTodo', { id: hers, input: { listId: bobs } }),
        () => far.code('updateTodo', { id: his, input: { listId } }),
      );
    }
    expect(await Promise.all(moves.map((move) => move()))).toEqual(Array(16).fill('OK'));
    expect(await cy.titles()).toEqual(Array(8).fill('His'));
  });

  it('lives on with its longest-standing editor, or else viewer, when its owner is deleted', async () => {
    const dee = await person();
    clock.advance(1000);
    await ada.share(listId, dee);
    const id = await ada.add('Parent', { listId, parentId: await ada.add('Secret') });
    const subtask = await ada.add('Subtask', { parentId: id });
    await ada.run('assignTodo', { id, userIds: [ada.id, dee.id] });
    const follower = new Follower();
    for (const [leaving, heir] of [
      [ada, bob],
      [bob, dee],
      [dee, cy],
    ]) {
      await follower.expectToCatchUp(cy, 0);
      if (leaving === dee) expect((await cy.get(id)).assignee.id).toBe(dee.id);
      await leaving.run('deleteUser', { id: leaving.id });
      expect(await heir.run('todoLists')).toMatchObject([{ id: listId, myRole: 'OWNER', openCount: 2 }]);
      expect(await cy.get(id)).toMatchObject({ parent: null, subtasks: [{ id: subtask }] });
    }
    await follower.expectToCatchUp(cy, 0);
  });

  describe('with a chore', () => {
    let dee: Person;
    let id: string;
    const turn = async () => (await cy.get(id)).assignee?.id;
    beforeEach(async () => {
      await ada.share(listId, (dee = await person()));
      id = await ada.add('Bins', {
        listId,
        due: { date: '2027-01-04' },
        recurrence: { rule: 'FREQ=WEEKLY' },
      });
      await bob.run('assignTodo', { id, userIds: [ada.id, bob.id, dee.id] });
    });

    it('passes it on, back on undo, and over those who have left', async () => {
      const operationId = await ada.named('completeTodo', { id });
      expect([
        await turn(),
        await cy.titles({ filter: { assigneeId: bob.id } }),
        await cy.titles({ filter: { assigneeId: ada.id } }),
      ]).toEqual([bob.id, ['Bins'], []]);
      await ada.undo(operationId);
      expect([await turn(), (await cy.run('activity', { kind: 'COMPLETED' })).nodes[0].undone]).toEqual([
        ada.id,
        true,
      ]);
      await bob.run('unshareTodoList', { id: listId, userId: bob.id });
      for (const next of [dee, ada]) {
        await dee.run('completeTodo', { id });
        expect(await turn()).toBe(next.id);
      }
    });

    it('drops one who becomes a viewer, which no undo takes back', async () => {
      await ada.run('shareTodoList', { id: listId, alias: dee.alias, role: 'VIEWER' });
      const [{ kind, operationId }] = (await ada.run('activity')).nodes;
      expect([kind, await ada.code('undo', { operationId })]).toEqual(['ASSIGNED', 'CONFLICT']);
      expect((await cy.get(id)).rotation).toMatchObject([{ id: ada.id }, { id: bob.id }]);
    });

    it('advances once when two people tick it, and says who did', async () => {
      await Promise.all([bob, dee].map((who) => who.run('completeTodo', { id, occurrence: '2027-01-04' })));
      const { nodes } = await cy.run('activity', { kind: 'COMPLETED' });
      expect([(await cy.get(id)).due.date, await turn(), nodes.length]).toEqual(['2027-01-11', bob.id, 1]);
      expect([bob.id, dee.id]).toContain(nodes[0].by.id);
    });

    it('is assigned only to those who may write', async () => {
      for (const userId of [cy.id, (await person()).id, 'x'])
        expect(await badFields(ada.request('assignTodo', { id, userIds: [userId] }))).toEqual(['userIds']);
      const moved = await ada.run('updateTodo', { id, input: { listId: secretList } });
      expect(moved.rotation).toMatchObject([{ id: ada.id }]);
    });

    it('reads @alias in quick add, in a shared list only', async () => {
      const text = `Wash up daily @${dee.alias} @${bob.alias}, @${cy.alias}`;
      for (const variables of [{ text: `${text} +Home` }, { text, input: { listId } }])
        expect(await bob.run('quickAddTodo', variables)).toMatchObject({
          title: expect.stringMatching(`^Wash up.* @${cy.alias}$`),
          rotation: [{ id: dee.id }, { id: bob.id }],
        });
      expect(await bob.run('quickAddTodo', { text: `Ask @${bob.alias}` })).toMatchObject({
        title: `Ask @${bob.alias}`,
        assignee: null,
      });
    });
  });
});
