import { Dice } from '../model/dice.js';
import { Person } from '../sharing/person.js';
import { STORES } from '../support/stores.js';
import { completed, dueIn, plusDays, withDue, withExdate, withMove, withOverride } from './apps.js';
import { household } from './household.js';
import { edited, Phone } from './phone.js';

/** Both rules give every Monday. An app that is shown another day works out different dates from them. */
const RULES = ['FREQ=WEEKLY', 'FREQ=WEEKLY;BYDAY=MO'];
const weekday = (date: string) => new Date(date).getUTCDay();

interface State {
  occurrence: string;
  due: string;
  assignee: string;
  /** The completed occurrences, earliest first. */
  done: string[];
}

/** What a device knew of a repeat when it last synced. */
type View = State & { text: string; etag: string };

class Device {
  readonly views = new Map<string, View>();
  readonly outbox: (() => Promise<unknown>)[] = [];

  constructor(
    readonly person: Person,
    readonly phone: Phone,
    readonly list: string,
  ) {}

  async stateOf(id: string): Promise<State> {
    const { occurrence, due, assignee } = (
      await this.person.all('id occurrence due { date } assignee { id }')
    ).find((todo) => todo.id === id);
    const { nodes } = await this.person.run('completions', { todoId: id, first: 100 });
    return {
      occurrence,
      due: due.date,
      assignee: assignee.id,
      done: nodes.map((node: any) => node.occurrence).sort(),
    };
  }

  async sync(id: string) {
    const { text, etag } = await this.phone.send('GET', `${this.list}/${id}.ics`);
    this.views.set(id, { ...(await this.stateOf(id)), text, etag: etag! });
  }

  /** Gives each way of doing each thing, as a request that can be sent at any time and any number of times. */
  ways(id: string, rule: string, to: string, stamp: string, isCareful: boolean) {
    const { occurrence, due, done, text, etag } = this.views.get(id)!;
    const ask = (name: string, variables: object) => () =>
      this.person.named(name, variables).catch((error: unknown) => {
        // A device may name an occurrence that has been reopened since, or is no longer the latest.
        expect(String(error)).toMatch(/due before that occurrence|Only the latest/);
      });
    const put = (body: string) => async () => {
      const headers: Record<string, string> = isCareful ? { 'if-match': etag } : {};
      const status = await this.phone.status('PUT', `${this.list}/${id}.ics`, edited(body, stamp), headers);
      expect(isCareful ? [204, 412] : [204]).toContain(status);
    };
    const shown = dueIn(text);
    const next = plusDays(shown, rule.includes('MO') ? 7 - ((weekday(shown) + 6) % 7) : 7);
    const latest = done.at(-1);
    return {
      tick: [
        ask('completeTodo', { id, occurrence }),
        ask('completeTodo', { id, occurrence: due }),
        put(withDue(text, next)),
        put(completed(text)),
        put(withOverride(text, shown)),
      ],
      skip: [ask('skipOccurrence', { id, occurrence }), put(withExdate(text, shown))],
      postpone: [
        ask('postponeTodos', { ids: [id], date: to, occurrences: [occurrence] }),
        ...(text.includes('RECURRENCE-ID') ? [] : [put(withMove(text, shown, to))]),
      ],
      untick: latest
        ? [
            ask('reopenOccurrence', { id, occurrence: latest }),
            ...(due === occurrence ? [put(withDue(text, latest))] : []),
          ]
        : [],
    };
  }
}

describe.each(STORES)('three devices that share repeats, on %s', (kind) => {
  const h = household(kind, {}, '2030-05-15T10:00:00Z');

  it.each([2, 8, 51])('keep each series and its turns right, with seed %i', async (seed) => {
    const dice = new Dice(seed);
    const cat = await Person.on(h.app);
    await h.ada.share(h.list, cat);
    const people = [h.ada, h.bob, cat];
    const phones = [h.phone, h.bobs, await Phone.of(cat)];
    const devices = people.map((person, index) => new Device(person, phones[index]!, h.list));
    const rules = new Map<string, string>();
    for (const rule of RULES) {
      const id = await h.ada.add(rule, { listId: h.list, due: { date: '2030-05-06' }, recurrence: { rule } });
      await h.ada.run('assignTodo', { id, userIds: people.map((person) => person.id) });
      for (const device of devices) await device.sync(id);
      rules.set(id, rule);
    }
    const checked = async (id: string) => {
      const state = await devices[0]!.stateOf(id);
      const { occurrence, done, assignee } = state;
      expect([...done, occurrence]).toEqual([...new Set([...done, occurrence])].sort());
      expect([...done, occurrence].filter((date) => weekday(date) !== 1)).toEqual([]);
      expect(assignee).toBe(people[done.length % 3]!.id);
      return state;
    };

    for (let step = 0; step < 40; step += 1) {
      h.clock.advance(1000);
      const [device, id, isOnline] = [
        dice.pick(devices),
        dice.pick([...rules.keys()]),
        dice.pick([true, false]),
      ];
      if (isOnline) await device.sync(id);
      const view = device.views.get(id)!;
      const to = plusDays(view.occurrence, dice.pick([-2, 1, 3, 9]));
      const ways = device.ways(id, rules.get(id)!, to, `SEQUENCE:${step}`, dice.pick([true, false]));
      const what = dice.pick(['tick', 'tick', 'untick', 'skip', 'postpone'] as const);
      if (ways[what].length === 0) continue;
      const request = dice.pick(ways[what]);
      const sendTwice = async () => {
        await request();
        const state = await checked(id);
        await request();
        expect(await checked(id)).toEqual(state);
        return state;
      };
      if (isOnline) {
        const { occurrence, due, done } = await sendTwice();
        const expected = {
          tick: { isLater: true, done: [...view.done, view.occurrence] },
          skip: { isLater: true, done: view.done },
          postpone: { occurrence: view.occurrence, due: to, done: view.done },
          untick: { occurrence: view.done.at(-1), done: view.done.slice(0, -1) },
        };
        expect({ step, what, occurrence, due, done, isLater: occurrence > view.occurrence }).toMatchObject({
          step,
          what,
          ...expected[what],
        });
      }
      // What was sent in time may arrive once more, later.
      device.outbox.push(sendTwice);
      if (dice.pick([true, false, false]))
        for (const send of dice.pick(devices).outbox.splice(0)) await send();
    }

    for (const device of devices) for (const send of device.outbox.splice(0)) await send();
    for (const id of rules.keys()) {
      const state = await checked(id);
      for (const device of devices) {
        await device.sync(id);
        const { text, ...seen } = device.views.get(id)!;
        expect(seen).toMatchObject(state);
        expect(text).toContain(`DUE;VALUE=DATE:${state.due.replaceAll('-', '')}`);
        // An app that saves what it was served changes nothing.
        await device.phone.edit(`${h.list}/${id}.ics`, 'SEQUENCE:99');
        expect(await checked(id)).toEqual(state);
      }
    }
  });
});
