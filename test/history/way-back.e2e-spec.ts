import { DAY_MS } from '../../src/platform/time/clock.js';
import { household } from '../caldav/household.js';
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
