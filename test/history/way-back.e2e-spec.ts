import { randomUUID } from 'node:crypto';
import { USAGE_REPOSITORY } from '../../src/index.js';
import { DAY_MS } from '../../src/platform/time/clock.js';
import { value } from '../../src/testing/contracts/contract.js';
import { household } from '../caldav/household.js';
import { vtodo } from '../caldav/phone.js';
import { Person } from '../sharing/person.js';
import { STORES } from '../support/stores.js';
import { file } from './desk.js';

describe.each(STORES)('on %s', (kind) => {
  const h = household(kind, { STRATA_QUOTA_MB: '1' });

  const wait = async (days: number) => {
    h.clock.advance(days * DAY_MS);
    for (const name of ['ada', 'bob'] as const)
      h[name] = new Person(await h.app.anonymous.signIn(h[name].alias));
  };

  const usage = ({ id }: Person) => value(h.app.get(USAGE_REPOSITORY).add(id as never, 0));
  const tree = async (person: Person) =>
    (await person.all('title notes parent { title }')).map(({ title, notes, parent }) =>
      [parent?.title, title, notes].filter(Boolean).join(' / '),
    );

  /** Gives the ids of a todo in the shared list that has a location, and of its subtask. */
  const party = async () => {
    await h.phone.put(`${h.list}/a.ics`, vtodo('party', 'SUMMARY:Party', 'LOCATION:The cellar'));
    const [{ id }] = await h.ada.all('id');
    return [id as string, await h.ada.add('Cake', { parentId: id, listId: h.list })] as const;
  };
  const served = async () => {
    const paths = Object.keys(await h.phone.etags(h.list)).map(
      (href) => `${h.list}/${href.split('/').at(-1)}`,
    );
    return (await Promise.all(paths.map((path) => h.phone.get(path)))).join('');
  };

  describe('a todo in the trash whose id someone takes', () => {
    it.each(['their inbox', "the owner's list"])('is restored whole, beside theirs in %s', async (place) => {
      const ids = await party();
      await h.ada.run('deleteTodo', { id: ids[0] });
      const listId = place === 'their inbox' ? null : h.list;
      for (const id of ids) await h.bob.add('Squatter', { id, listId });
      const [before, request] = [await usage(h.ada), { id: ids[0], operationId: randomUUID() }];
      const { id } = await h.ada.run('restoreTodo', request);
      expect([(await h.ada.run('restoreTodo', request)).id, await usage(h.ada)]).toEqual([id, before]);
      expect((await tree(h.bob)).sort()).toEqual(['Party', 'Party / Cake', 'Squatter', 'Squatter']);
      expect(await h.phone.get(`${h.list}/${id}.ics`)).toContain('LOCATION:The cellar');
    });

    it('comes back by undo, and gets back the subtask that had stayed', async () => {
      const id = await h.ada.add('Party', { listId: h.list });
      await h.ada.add('Gift', { parentId: id, listId: await h.ada.addList('Private') });
      const deletion = await h.bob.named('deleteTodo', { id });
      await (await Person.on(h.app)).add('Squatter', { id });
      expect([await h.bob.undo(deletion), await tree(h.ada)]).toEqual([true, ['Party', 'Party / Gift']]);
    });
  });

  describe('a todo that an editor takes', () => {
    const take = (id: string) => h.bob.named('updateTodo', { id, input: { listId: null, title: 'Secret' } });

    it('can be restored as it was for 30 days, though they have deleted it for good', async () => {
      const [id, subtask] = await party();
      const before = await usage(h.ada);
      await take(id);
      await h.bob.run('updateTodo', { id: subtask, input: { notes: 'Secret' } });
      await h.bobs.edit(`inbox/${id}.ics`, 'LOCATION:Secret');
      await h.bob.run('deleteTodo', { id });
      await h.bob.run('emptyTrash');
      await wait(29);
      expect((await h.ada.run('trash')).nodes).toMatchObject([{ id, title: 'Party', subtaskCount: 1 }]);
      expect((await h.ada.run('restoreTodo', { id })).id).toBe(id);
      expect([await tree(h.ada), await usage(h.ada), await usage(h.bob)]).toEqual([
        ['Party', 'Party / Cake'],
        before,
        0,
      ]);
      expect(await served()).toContain('LOCATION:The cellar');
      expect([await served(), ...(await h.ada.activity())].join()).not.toContain('Secret');
    });

    it('can be restored while they keep it, also if their app moved it', async () => {
      const [id] = await party();
      await h.bobs.put('inbox/b.ics', vtodo('party', 'SUMMARY:Secret', 'LOCATION:Secret'));
      await h.ada.run('restoreTodo', { id });
      expect([await tree(h.ada), (await h.bob.get(id)).title]).toEqual([['Party', 'Party / Cake'], 'Secret']);
      expect(await served()).toContain('LOCATION:The cellar');
      expect(await served()).not.toContain('Secret');
    });

    it('leaves nothing in the trash or the quota once the move is undone', async () => {
      const [id] = await party();
      const before = await usage(h.ada);
      await h.bob.undo(await take(id));
      expect([(await h.ada.run('trash')).totalCount, await usage(h.ada), await usage(h.bob)]).toEqual([
        0,
        before,
        0,
      ]);
    });

    it("is given back to the owner's quota with their trash", async () => {
      await take((await party())[0]);
      expect([await h.ada.run('emptyTrash'), await usage(h.ada)]).toEqual([1, 0]);
    });

    it('leaves no copy if its owner moves it', async () => {
      const listId = await h.bob.addList('Garden');
      await h.bob.share(listId, h.ada);
      await h.ada.run('updateTodo', { id: await h.ada.add('Tea'), input: { listId } });
      expect([(await h.ada.run('trash')).totalCount, await usage(h.ada)]).toEqual([0, 0]);
    });

    it('leaves what the owner wrote in it, if they take it by undoing its arrival', async () => {
      const id = await h.bob.add('Tea');
      const arrival = await h.bob.named('updateTodo', { id, input: { listId: h.list } });
      h.clock.advance(1000);
      await h.ada.run('updateTodo', { id, input: { notes: 'Green' } });
      await h.bob.undo(arrival);
      await h.ada.run('restoreTodo', { id });
      expect(await tree(h.ada)).toEqual(['Tea / Green']);
    });
  });

  describe("a deleted list's id", () => {
    const claim = (person: Person) =>
      person.client
        .request('mutation ($id: ID) { createTodoList(name: "Mine", id: $id) { id } }', { id: h.list })
        .then(({ errors }) => errors?.[0]?.extensions?.code ?? 'OK');

    it("stays its owner's, who can undo the deletion", async () => {
      await h.ada.add('Tea', { listId: h.list });
      const deletion = await h.ada.named('deleteTodoList', { id: h.list });
      expect([await claim(h.bob), await h.ada.undo(deletion)]).toEqual(['CONFLICT', true]);
      expect(await h.bob.all('title list { id }')).toEqual([{ title: 'Tea', list: { id: h.list } }]);
    });

    it('is free for its owner, and for others once the history has expired', async () => {
      await h.ada.run('deleteTodoList', { id: h.list });
      expect(await claim(h.ada)).toBe('OK');
      await h.ada.run('deleteTodoList', { id: h.list });
      await wait(90);
      expect(await claim(h.bob)).toBe('OK');
    });
  });

  describe("an editor's changes that fill the history", () => {
    const CHANGES = `query ($since: String) { todoChanges(since: $since) { reset cursor hasMore todos { title } } }`;

    /** Each round writes 600 entries of 500 bytes into the owner's journal. */
    const flood = async () => {
      const input = {
        ...file(Array.from({ length: 300 }, (_, n) => `Todo ${n}`).join('\n')),
        listId: h.list,
      };
      for (let round = 0; round < 4; round += 1)
        await h.bob.undo(await h.bob.named('importTodos', { input }));
    };

    it("push out their own entries, and not the owner's undo, and reset a cursor from before them", async () => {
      const id = await h.ada.add('Diary', { notes: 'Dear diary' });
      const { cursor } = await h.ada.client.run(CHANGES);
      const edit = await h.ada.named('updateTodo', { id, input: { notes: '' } });
      await h.bob.add('Early', { listId: h.list });
      await flood();
      expect(await h.ada.activity()).toEqual(expect.arrayContaining(['UPDATED Diary notes']));
      expect(await h.ada.activity()).not.toContain('CREATED Early');
      expect([await h.ada.undo(edit), (await h.ada.get(id)).notes]).toEqual([true, 'Dear diary']);
      expect(await h.ada.client.run(CHANGES, { since: cursor })).toMatchObject({
        reset: true,
        todos: [{ title: 'Early' }, { title: 'Diary' }],
      });
    });
  });
});
