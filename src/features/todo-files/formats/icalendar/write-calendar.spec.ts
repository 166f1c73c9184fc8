import fc from 'fast-check';
import ICAL from 'ical.js';
import { exportArbitrary, exportOf, readAll, writeAll } from '../../../../../test/support/todo-files.js';
import { toDue } from '../../../../calendar/due.js';
import { instantOf } from '../../../../calendar/wall-clock.js';
import { replaceLineBreaks } from '../../../../platform/text/text-lines.js';
import { icalendarFormat } from './icalendar.format.js';

const asKept = (text: string) => replaceLineBreaks(text, '\n').trim();

describe('writing iCalendar', () => {
  it.each([
    [
      'COUNT=5;FREQ=DAILY',
      null,
      'DTSTART;VALUE=DATE;X-STRATA-FOR=RRULE:20270630\r\nRRULE:FREQ=DAILY;COUNT=3\r\n',
    ],
    ['FREQ=DAILY;UNTIL=20270801T100000Z', null, 'RRULE:FREQ=DAILY;UNTIL=20270801T235959\r\n'],
    ['FREQ=DAILY;UNTIL=20270801', '09:00', 'RRULE:FREQ=DAILY;UNTIL=20270801T215900Z\r\n'],
  ])('writes %s as RFC 5545 wants it', (rule, time, expected) => {
    const due = toDue({ date: '2027-07-01', time }, 'Europe/Berlin');
    const data = exportOf([{ due, recurrence: { rule, from: 'DUE_DATE', anchorDay: 1, completions: 2 } }]);
    expect(writeAll(icalendarFormat, data)).toContain(expected);
  });

  it('folds lines at 75 bytes, between characters', async () => {
    const title = 'é😀漢a'.repeat(60);
    const text = writeAll(icalendarFormat, exportOf([{ title }]));
    expect(text.split('\r\n').filter((line) => Buffer.byteLength(line) > 75)).toEqual([]);
    expect((await readAll(icalendarFormat, text)).todos).toMatchObject([{ title }]);
  });

  it('defines its zones, so that another reader finds the same instants', () => {
    const dues = ['Europe/Berlin', 'Pacific/Auckland', 'Asia/Kolkata'].flatMap((zone) =>
      ['2021-01-15', '2027-07-15', '2033-12-15'].map((date) => toDue({ date, time: '09:00' }, zone)),
    );
    const calendar = ICAL.Component.fromString(
      writeAll(icalendarFormat, exportOf(dues.map((due) => ({ due })))),
    );
    const times = calendar
      .getAllSubcomponents('vtodo')
      .map((todo) => todo.getFirstPropertyValue('due') as any);
    expect(times.map((time) => time.toUnixTime() * 1000)).toEqual(dues.map(({ at }) => at));
  });

  it('keeps what the format can hold on a round trip', async () => {
    const property = fc.asyncProperty(exportArbitrary, async (data) => {
      const text = writeAll(icalendarFormat, data);
      const { todos, warnings } = await readAll(icalendarFormat, text, data);
      expect(warnings).toEqual([]);
      expect(text.replaceAll('\r\n', '')).not.toMatch(/[\r\n\u0085\u2028]/);
      expect(ICAL.Component.fromString(text).getAllSubcomponents('vtodo')).toHaveLength(data.todos.length);
      expect(todos).toMatchObject(
        data.todos.map((todo) => ({
          identity: { uid: todo.id },
          parentRef: todo.parentId ?? undefined,
          title: asKept(todo.title),
          tags: todo.tags.map(asKept).filter(Boolean),
          completed: todo.completedAt !== null,
          createdAt: todo.createdAt - (todo.createdAt % 1000),
          leftovers: [],
        })),
      );
      for (const [index, { notes, priority, listId, due, recurrence }] of data.todos.entries()) {
        const back = todos[index]!;
        expect(back.notes?.trim() ?? '').toBe(asKept(notes));
        expect(back.priority ?? 'NONE').toBe(priority);
        expect(back.list?.trim() ?? '').toBe(asKept(data.lists.find(({ id }) => id === listId)?.name ?? ''));
        expect(back.recurrence?.from).toBe(recurrence?.from);
        if (due?.time) expect(instantOf(back.due!.date, back.due!.time!, back.due!.timeZone!)).toBe(due.at);
        else expect(back.due).toEqual(due ? { date: due.date } : undefined);
      }
    });
    await fc.assert(property, { seed: 4, numRuns: 60 });
  });
});
