import { STORES } from '../support/stores.js';
import { household } from './household.js';
import { edited, Phone, vtodo } from './phone.js';

const DUE = 'DUE;VALUE=DATE:20270104';
const FREE = { 'if-none-match': '*' };

describe.each(STORES)("what a client's own write does to subtasks, on %s", (kind) => {
  const h = household(kind);
  const read = async (path: string, phone = h.phone) => {
    const { text, etag } = await phone.send('GET', path);
    return { path, text, condition: { 'if-match': etag! } };
  };
  type Read = Awaited<ReturnType<typeof read>>;
  const put = ({ path, text, condition }: Read, ...lines: string[]) =>
    h.phone.status('PUT', path, edited(text, ...lines), condition);
  const remove = ({ path, condition }: Read) => h.phone.status('DELETE', path, undefined, condition);
  const add = async (uid: string, ...lines: string[]) => {
    await h.phone.put(`inbox/${uid}.ics`, vtodo(uid, `SUMMARY:${uid}`, ...lines));
    return read(`inbox/${uid}.ics`);
  };

  describe.each(['an app', 'GraphQL'])("a move to another owner's list, of todos from %s", (maker) => {
    it.each([
      'PUT parent, DELETE parent, PUT child, DELETE child',
      'PUT parent, PUT child, DELETE parent, DELETE child',
      'PUT child, DELETE child, PUT parent, DELETE parent',
      'DELETE parent, PUT parent, DELETE child, PUT child',
      'MOVE parent, MOVE child',
    ])('ends with both there and linked, by %s', async (requests) => {
      const list = await h.bob.addList('Garden');
      await h.bob.share(list, h.ada);
      const held: Record<string, Read> = {};
      if (maker === 'an app') {
        held.parent = await add('parent');
        held.child = await add('child', 'RELATED-TO:parent');
      } else {
        const parentId = await h.ada.add('parent');
        held.child = await read(`inbox/${await h.ada.add('child', { parentId })}.ics`);
        held.parent = await read(`inbox/${parentId}.ics`);
      }
      const target = ({ path }: Read) => path.replace('inbox', list);
      for (const [method, name] of requests.split(', ').map((request) => request.split(' '))) {
        const todo = held[name!]!;
        const headers = { ...todo.condition, destination: h.phone.home + target(todo), overwrite: 'F' };
        const status = await (method === 'PUT'
          ? h.phone.status('PUT', target(todo), todo.text, FREE)
          : h.phone.status(method!, todo.path, undefined, headers));
        expect([method, name, status < 300 || status]).toEqual([method, name, true]);
      }
      expect(await h.bob.all('title parent { title }')).toEqual(
        expect.arrayContaining([
          { title: 'parent', parent: null },
          { title: 'child', parent: { title: 'parent' } },
        ]),
      );
      expect(Object.keys(await h.phone.etags(list)).sort()).toEqual(
        Object.values(held)
          .map((todo) => h.phone.home + target(todo))
          .sort(),
      );
      expect(await h.phone.etags('inbox')).toEqual({});
    });
  });

  it('lets one sync delete a parent and promote its subtasks', async () => {
    const parent = await add('parent');
    const children = [await add('a', 'RELATED-TO:parent'), await add('b', 'RELATED-TO:parent')];
    await add('c', 'RELATED-TO:parent');
    expect(await remove(parent)).toBe(204);
    for (const child of children) expect(await put(child, 'RELATED-TO')).toBe(201);
    expect(await h.ada.all('title parent { id }')).toEqual([
      { title: 'a', parent: null },
      { title: 'b', parent: null },
    ]);
  });

  async function tickParent() {
    const parent = await add('parent', DUE, 'RRULE:FREQ=WEEKLY');
    const child = await add('child', DUE, 'RELATED-TO:parent', 'STATUS:COMPLETED');
    expect(await put(parent, 'STATUS:COMPLETED')).toBe(204);
    return child;
  }

  it('lets one sync tick a parent and edit its subtask, and keeps what both did', async () => {
    const child = await tickParent();
    expect([await put(child, 'SUMMARY:Edited'), await put(child, 'SUMMARY:Stale')]).toEqual([204, 412]);
    expect((await h.ada.all('title completed due { date }'))[1]).toEqual({
      title: 'Edited',
      completed: false,
      due: { date: '2027-01-11' },
    });
  });

  it('lets one sync tick a parent and delete its subtask', async () => {
    expect([await remove(await tickParent()), await h.ada.titles()]).toEqual([204, ['parent']]);
  });

  it("is a conflict for another client, and after anybody else's change", async () => {
    const child = await tickParent();
    const tablet = await Phone.of(h.ada);
    expect(await tablet.status('PUT', child.path, child.text, child.condition)).toBe(412);
    await h.ada.run('updateTodo', { id: (await h.ada.all('id'))[1].id, input: { notes: 'Mine' } });
    expect([await put(child, 'SUMMARY:Edited'), await remove(child)]).toEqual([412, 412]);
  });
});
