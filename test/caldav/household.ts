import type { TestApp } from '../../src/testing/test-app.js';
import { TestClock } from '../../src/testing/test-clock.js';
import { Person } from '../sharing/person.js';
import { startApp } from '../support/app.js';
import type { StoreKind } from '../support/stores.js';
import { Phone } from './phone.js';

/** Two people with a phone each, who are new in each test, and a list of Ada's in which Bob is an editor. */
export function household(
  kind: StoreKind,
  settings: Record<string, string> = {},
  today = '2027-01-04T08:00:00Z',
) {
  const clock = new TestClock();
  const all = { clock } as {
    clock: TestClock;
    app: TestApp;
    ada: Person;
    bob: Person;
    phone: Phone;
    bobs: Phone;
    list: string;
  };
  beforeAll(async () => (all.app = await startApp(kind, { clock, settings })));
  afterAll(() => all.app.close());
  beforeEach(async () => {
    clock.set(today);
    [all.ada, all.bob] = [await Person.on(all.app), await Person.on(all.app)];
    [all.phone, all.bobs] = [await Phone.of(all.ada), await Phone.of(all.bob)];
    all.list = await all.ada.addList('Home');
    await all.ada.share(all.list, all.bob);
  });
  return all;
}
