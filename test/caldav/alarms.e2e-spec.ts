import { STORES } from '../support/stores.js';
import { household } from './household.js';
import { edited, linesOf, part, vtodo } from './phone.js';

const PATH = 'inbox/a.ics';
const ALL_DAY = 'DUE;VALUE=DATE:20270110';
const alarm = (trigger: string, ...lines: string[]) =>
  part('VALARM', 'ACTION:DISPLAY', `TRIGGER${trigger}`, ...lines);
const fromTasksOrg = (text: string) =>
  text.replace(/PRODID:.*/, 'PRODID:+//IDN tasks.org//android-130804//EN');

describe.each(STORES)('alarms over CalDAV on %s', (kind) => {
  const h = household(kind);
  const reminders = async () => (await h.ada.all('reminders'))[0].reminders;
  const triggers = async (path = PATH) =>
    linesOf(await h.phone.get(path)).filter((line) => line.startsWith('TRIGGER'));

  it.each([
    ['PT0S', 0, '20270110T090000Z'],
    ['-P1D', 1440, '20270109T090000Z'],
    ['PT540M', 0, '20270110T090000Z'],
  ])("reads Tasks.org's all-day trigger %s as the reminder %i", async (trigger, minutes, served) => {
    await h.phone.put(PATH, fromTasksOrg(vtodo('a', ALL_DAY, ...alarm(`;RELATED=END:${trigger}`))));
    expect([await reminders(), await triggers()]).toEqual([[minutes], [`TRIGGER;VALUE=DATE-TIME:${served}`]]);
  });

  it("counts another app's all-day trigger from midnight, and Tasks.org's timed one from the time", async () => {
    await h.phone.put(PATH, vtodo('a', ALL_DAY, ...alarm(';RELATED=END:PT0S')));
    expect([await reminders(), await triggers()]).toEqual([[540], ['TRIGGER;RELATED=END:PT0S']]);
    await h.phone.put(PATH, fromTasksOrg(vtodo('a', 'DUE:20270110T120000Z', ...alarm(';RELATED=END:-PT5M'))));
    expect(await reminders()).toEqual([5]);
  });

  it("serves an all-day reminder at nine in the viewer's zone, and keeps it when an app moves the date", async () => {
    await h.ada.run('updateUser', { id: h.ada.id, input: { timeZone: 'Europe/Berlin' } });
    const todoId = await h.ada.add('Bins', { due: { date: '2027-01-10' } });
    await h.ada.run('setReminders', { todoId, minutesBefore: [0] });
    const path = `inbox/${todoId}.ics`;
    expect(await triggers(path)).toEqual(['TRIGGER;VALUE=DATE-TIME:20270110T080000Z']);
    for (const day of ['20270117', '20270108']) {
      const moved = edited(await h.phone.get(path), `DUE;VALUE=DATE:${day}`);
      for (const text of [moved, moved]) await h.phone.put(path, text);
      expect([await reminders(), await triggers(path)]).toEqual([
        [0],
        [`TRIGGER;VALUE=DATE-TIME:${day}T080000Z`],
      ]);
    }
  });

  it('keeps a snooze for its occurrence only, and makes no reminder of it', async () => {
    const snooze = alarm(';VALUE=DATE-TIME:20270110T115000Z', 'RELATED-TO;RELTYPE=SNOOZE:first');
    const alarms = [...alarm(';RELATED=END:-PT15M', 'UID:first'), ...snooze];
    await h.phone.put(PATH, vtodo('a', 'DUE:20270110T120000Z', 'RRULE:FREQ=DAILY', ...alarms));
    expect([await reminders(), (await triggers()).length]).toEqual([[15], 2]);
    await h.ada.run('completeTodo', { id: (await h.ada.all('id'))[0].id });
    expect(await triggers()).toEqual(['TRIGGER;RELATED=END:-PT15M']);
  });
});
