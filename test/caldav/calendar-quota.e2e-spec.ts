import { USAGE_REPOSITORY } from '../../src/features/users/quota/usage.repository.js';
import type { Person } from '../sharing/person.js';
import { STORES } from '../support/stores.js';
import { household } from './household.js';
import { NS } from './phone.js';

const set = (text: string) => `<d:set><d:prop><a:calendar-color>${text}</a:calendar-color></d:prop></d:set>`;
const LONG = set('x'.repeat(30_000));

describe.each(STORES)("calendars' properties in a quota of 1 MB, on %s", (kind) => {
  const h = household(kind, { STRATA_QUOTA_MB: '1' });
  const used = async ({ id }: Person) =>
    (await h.app.get(USAGE_REPOSITORY).add(id as never, 0))._unsafeUnwrap();
  const make = (path: string) =>
    h.phone.status('MKCALENDAR', path, `<c:mkcalendar ${NS}>${LONG}</c:mkcalendar>`);
  const patch = (path: string, change: string, phone = h.phone) =>
    phone.send('PROPPATCH', path, `<d:propertyupdate ${NS}>${change}</d:propertyupdate>`);

  it('are refused when they no longer fit, and leave no list behind', async () => {
    const statuses = [];
    for (let count = 0; count < 40; count += 1) statuses.push(await make(`c${count}/`));
    const made = statuses.filter((status) => status === 201).length;
    expect([made >= 30 && made <= 34, statuses.at(-1)]).toEqual([true, 507]);
    expect(await h.ada.run('todoLists')).toHaveLength(made + 1);
  });

  it('are given back with their calendar, and charged again by undo', async () => {
    await make('garden/');
    const charged = await used(h.ada);
    await h.phone.send('DELETE', 'garden/');
    expect([charged > 30_000, await used(h.ada)]).toEqual([true, 0]);
    await h.ada.undo((await h.ada.run('activity', { withLists: true })).nodes[0].operationId);
    expect(await used(h.ada)).toBe(charged);
  });

  it("are the member's own, who gets the room back after leaving", async () => {
    await patch(`${h.list}/`, LONG, h.bobs);
    expect([await used(h.ada), (await used(h.bob)) > 30_000]).toEqual([0, true]);
    await h.bobs.send('DELETE', `${h.list}/`);
    await patch('inbox/', set('#fff'), h.bobs);
    expect(await used(h.bob)).toBeLessThan(500);
  });
});
