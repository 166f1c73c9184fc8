import { readAll } from '../../../../../test/support/todo-files.js';
import { icalendarFormat, looksLikeIcalendar } from './icalendar.format.js';

const read = (...lines: string[]) =>
  readAll(icalendarFormat, ['BEGIN:VCALENDAR', ...lines, 'END:VCALENDAR'].join('\r\n'));
const vtodo = (...lines: string[]) => ['BEGIN:VTODO', ...lines, 'END:VTODO'].join('\r\n');
const timed = (date: string, time: string, timeZone = 'Europe/Berlin') => ({ due: { date, time, timeZone } });

const OFFICE_ZONE = `BEGIN:VTIMEZONE
TZID:Office
BEGIN:STANDARD
DTSTART:16010101T020000
TZOFFSETFROM:-0400
TZOFFSETTO:-0500
RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10
END:STANDARD
BEGIN:DAYLIGHT
DTSTART:16010101T020000
TZOFFSETFROM:-0500
TZOFFSETTO:-0400
RRULE:FREQ=YEARLY;BYDAY=2SU;BYMONTH=3
END:DAYLIGHT
END:VTIMEZONE`;

describe('reading iCalendar', () => {
  it.each(['\n', '\r', '\r\n'])('unfolds and counts lines that end in %j', async (end) => {
    const lines = [
      'begin:vcalendar',
      '',
      'begin:vtodo',
      'summary:Buy',
      '  mi',
      '\tlk\\, tea',
      'location:Shop',
    ];
    const text = [...lines, 'end:vtodo', 'end:vcalendar'].join(end);
    expect(looksLikeIcalendar(text)).toBe(true);
    expect(await readAll(icalendarFormat, text)).toMatchObject({
      size: 1,
      warnings: [],
      todos: [{ line: 3, title: 'Buy milk, tea', leftovers: [{ line: 7, text: 'LOCATION: Shop' }] }],
    });
  });

  it.each([
    ['DUE;VALUE=DATE:20270201', { due: { date: '2027-02-01' } }],
    ['DUE:20270201T090000', timed('2027-02-01', '09:00')],
    ['DUE:20270201T233000Z', timed('2027-02-02', '00:30')],
    ['DUE:20270201T233000Z\nRRULE:FREQ=WEEKLY;BYDAY=MO', timed('2027-02-01', '23:30', 'UTC')],
    ['DUE;tzid=asia/tokyo:20270201T090000', timed('2027-02-01', '09:00', 'Asia/Tokyo')],
    ['DUE;TZID="Tokyo Standard Time":20270201T090000', timed('2027-02-01', '09:00', 'Asia/Tokyo')],
    [
      'DUE;TZID=/mozilla.org/20070129_1/Asia/Tokyo:20270201T090000',
      timed('2027-02-01', '09:00', 'Asia/Tokyo'),
    ],
    ['DUE;TZID=Office:20270313T090000', timed('2027-03-13', '15:00')],
    ['DUE;TZID=Office:20270314T090000', timed('2027-03-14', '14:00')],
    ['DUE;TZID=Office:20271030T090000', timed('2027-10-30', '15:00')],
    ['DTSTART:20270201T090000\nRRULE:FREQ=DAILY', timed('2027-02-01', '09:00')],
    ['PRIORITY:1', { priority: 'URGENT' }],
    ['PRIORITY:4', { priority: 'HIGH' }],
    ['PRIORITY:6', { priority: 'LOW' }],
    ['CATEGORIES:a\\,b,c\\\\,d\nCATEGORIES:e', { tags: ['a,b', 'c\\', 'd', 'e'] }],
    ['DESCRIPTION;ALTREP="data:text/html,a;b":One\\Ntwo', { notes: 'One\ntwo' }],
    ['RELATED-TO:parent', { parentRef: 'parent' }],
    ['COMPLETED:20270101T000000Z', { completed: true, completedAt: Date.UTC(2027, 0) }],
    ['PERCENT-COMPLETE:100', { completed: true }],
    ['SEQUENCE:4\nDTSTAMP:20270101T000000Z\nX-MOZ-GENERATION:2\nPERCENT-COMPLETE:0', { completed: false }],
  ])('reads %j', async (lines, expected) => {
    const [todo] = (await read(vtodo(lines), OFFICE_ZONE)).todos;
    expect(todo).toEqual({ ...todo, ...expected, leftovers: [] });
  });

  it.each([
    ['DUE:20270230', 'DUE: 20270230'],
    ['DUE;TZID=Nowhere:20270201T090000', 'DUE;TZID=Nowhere: 20270201T090000'],
    ['DUE;TZID=Office:20270201T090000\nRRULE:FREQ=DAILY', 'DUE;TZID=Office: 20270201T090000'],
    ['DTSTART:20270201', 'DTSTART: 20270201'],
    ['EXDATE:20270201', 'EXDATE: 20270201'],
    ['STATUS:IN-PROCESS', 'STATUS: IN-PROCESS'],
    ['PERCENT-COMPLETE:40', 'PERCENT-COMPLETE: 40'],
    ['RELATED-TO;RELTYPE=SIBLING:a', 'RELATED-TO;RELTYPE=SIBLING: a'],
    ['SUMMARY:A\nSUMMARY:B', 'SUMMARY: B'],
    ['no colon here', 'no colon here'],
    ['ATTACH;ENCODING=BASE64:QUJD', 'ATTACH;ENCODING=BASE64: (a file, which was not imported)'],
    ['BEGIN:VALARM\nTRIGGER:-PT5M\nEND:VALARM', 'VALARM (TRIGGER: -PT5M)'],
  ])('keeps %j as a leftover', async (lines, text) => {
    expect((await read(vtodo(lines), OFFICE_ZONE)).todos).toMatchObject([{ leftovers: [{ text }] }]);
  });

  it('is due at the end of a duration, and keeps the start as a leftover', async () => {
    const { todos } = await read(vtodo('DTSTART:20270201T090000', 'DURATION:P1DT2H'));
    expect(todos).toMatchObject([{ ...timed('2027-02-02', '11:00'), leftovers: [{ line: 3 }] }]);
  });

  it('does not expand a zone that changes every second', async () => {
    const zone = OFFICE_ZONE.replace('FREQ=YEARLY;BYDAY=2SU;BYMONTH=3', 'FREQ=SECONDLY');
    const { todos } = await read(zone, vtodo('DUE;TZID=Office:20270201T090000'));
    expect(todos[0]?.leftovers?.[0]?.reason).toContain('"Office" is unknown');
  });

  it('tells an override from the todo that it changes', async () => {
    const { todos } = await read(
      vtodo('UID:a', 'RRULE:FREQ=DAILY'),
      vtodo('UID:a', 'RECURRENCE-ID:20270202'),
    );
    expect(todos.map(({ identity }) => identity)).toEqual([{ uid: 'a' }, { uid: 'a/20270202' }]);
  });

  it('skips cancelled todos, warns of events, and takes the calendar for the list', async () => {
    const event = 'BEGIN:VEVENT\nEND:VEVENT';
    expect(await read('X-WR-CALNAME:Work', event, event, vtodo('STATUS:CANCELLED'), vtodo())).toMatchObject({
      size: 1,
      deleted: 1,
      todos: [{ list: 'Work' }],
      warnings: [{ line: 3, message: expect.stringMatching(/VEVENT.*2 in all/) }],
    });
  });

  it.each([
    ['milk', /not an iCalendar file/],
    ['BEGIN:VCALENDAR\nBEGIN:VTODO\nSUMMARY:A', /"BEGIN:VTODO" on line 2 has no END/],
    ['BEGIN:VTODO\nBEGIN:VTODO\nEND:VTODO', /on line 1 has no END/],
    ['BEGIN:A\n'.repeat(11), /Line 11 is nested too deeply/],
  ])('refuses %j with its cause', async (text, message) => {
    expect((await readAll(icalendarFormat, text)).failure).toMatch(message);
  });

  it('does not take a calendar in a CSV cell for the file', () => {
    expect(looksLikeIcalendar('title,notes\nA,"\nBEGIN:VCALENDAR\n"')).toBe(false);
  });
});
