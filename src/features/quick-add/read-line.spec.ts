import fc from 'fast-check';
import type { TodoList } from '../todos/model/todo-list.js';
import { checkNewTodo } from '../todos/model/todo-input.js';
import { readLine } from './read-line.js';

const lists = ['Garden', 'Home', 'Home office', 'Next week', 'Покупки', 'Q1 #goals!'].map(
  (name) => ({ name }) as TodoList,
);
/** Monday 4 January, at 10:00 in Berlin. */
const read = (line: string) =>
  readLine(line, { now: Date.parse('2027-01-04T09:00Z'), timeZone: 'Europe/Berlin', lists });

function summary(line: string) {
  const { title, due, recurrence } = read(line);
  return [title, due?.date, due?.time, recurrence?.rule].filter(Boolean).join(' | ');
}

it.each([
  ['Pay rent tomorrow 9am #home', 'Pay rent | 2027-01-05 | 09:00'],
  ['tomorrow call Bob at 9:30', 'call Bob | 2027-01-05 | 09:30'],
  ['Dentist 3 p.m. on Friday', 'Dentist | 2027-01-08 | 15:00'],
  ['Dentist Fri, Jan 15th at 2:30pm', 'Dentist | 2027-01-15 | 14:30'],
  ['Call mum friday about the trip', 'Call mum about the trip | 2027-01-08'],
  ['Call Bob, tmrw.', 'Call Bob | 2027-01-05'],
  ['Essay - due by next wed', 'Essay | 2027-01-13'],
  ['Slides for Thursday', 'Slides | 2027-01-07'],
  ['Read the March report by 5 March', 'Read the March report | 2027-03-05'],
  ['Call May on May 3', 'Call May | 2027-05-03'],
  ['Call Tom 5pm', 'Call Tom | 2027-01-04 | 17:00'],
  ['Call Jan at 5', 'Call Jan | 2027-01-04 | 17:00'],
  ['Run 9am', 'Run | 2027-01-05 | 09:00'],
  ['Flight at 05:30', 'Flight | 2027-01-05 | 05:30'],
  ['Standup monday 9:30', 'Standup | 2027-01-11 | 09:30'],
  ['Standup today 9:30', 'Standup | 2027-01-04 | 09:30'],
  ['Brunch sun 11am', 'Brunch | 2027-01-10 | 11:00'],
  ['Lunch with Sam at noon', 'Lunch with Sam | 2027-01-04 | 12:00'],
  ['Submit by midnight', 'Submit | 2027-01-04 | 23:59'],
  ['Bins tonight', 'Bins | 2027-01-04 | 20:00'],
  ['Film tonight at 9', 'Film | 2027-01-04 | 21:00'],
  ['Jog tomorrow morning at 6', 'Jog | 2027-01-05 | 06:00'],
  ['Email Ann this afternoon', 'Email Ann | 2027-01-04 | 14:00'],
  ['Check the oven in 20 minutes', 'Check the oven | 2027-01-04 | 10:20'],
  ['Follow up in two weeks', 'Follow up | 2027-01-18'],
  ['Mow this weekend', 'Mow | 2027-01-09'],
  ['Invoice by the end of the month', 'Invoice | 2027-01-31'],
  ['Renew next month', 'Renew | 2027-02-04'],
  ['Pay the card on the 15th', 'Pay the card | 2027-01-15'],
  ['Taxes 2027-04-15', 'Taxes | 2027-04-15'],
  ['Taxes 31/01/2027 17:00', 'Taxes | 2027-01-31 | 17:00'],
  ['Presents by 12/24', 'Presents | 2027-12-24'],
  ['Order 12 eggs tomorrow', 'Order 12 eggs | 2027-01-05'],
  ['Watch "Friday" on saturday', 'Watch "Friday" | 2027-01-09'],
  ["Bob's and Ann's gifts tomorrow", "Bob's and Ann's gifts | 2027-01-05"],
  ['Buy a 27" screen tomorrow for the 13" laptop', 'Buy a 27" screen for the 13" laptop | 2027-01-05'],
  ['Water the ferns every 2 weeks p2 +Garden', 'Water the ferns | 2027-01-04 | FREQ=WEEKLY;INTERVAL=2'],
  ['Gym every tue and thu at 6', 'Gym | 2027-01-05 | 18:00 | FREQ=WEEKLY;BYDAY=TU,TH'],
  ['Gym every mon/wed/fri 7am', 'Gym | 2027-01-06 | 07:00 | FREQ=WEEKLY;BYDAY=MO,WE,FR'],
  ['Standup 9:30 every weekday', 'Standup | 2027-01-05 | 09:30 | FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR'],
  ['Yoga on Sundays', 'Yoga | 2027-01-10 | FREQ=WEEKLY;BYDAY=SU'],
  ['Bins every other thursday night', 'Bins | 2027-01-07 | 20:00 | FREQ=WEEKLY;INTERVAL=2;BYDAY=TH'],
  ['Stretch every morning', 'Stretch | 2027-01-05 | 09:00 | FREQ=DAILY'],
  ['Stretch every evening at 7', 'Stretch | 2027-01-04 | 19:00 | FREQ=DAILY'],
  ['Lunch every day at noon', 'Lunch | 2027-01-04 | 12:00 | FREQ=DAILY'],
  ['Rent every month on the 1st', 'Rent | 2027-02-01 | FREQ=MONTHLY;BYMONTHDAY=1'],
  ['Rent on the 1st of every month', 'Rent | 2027-02-01 | FREQ=MONTHLY;BYMONTHDAY=1'],
  ['Sit in the sun at 3pm', 'Sit in the sun | 2027-01-04 | 15:00'],
  ['Club every last friday', 'Club | 2027-01-29 | FREQ=MONTHLY;BYDAY=-1FR'],
  ['Birthday every 29 feb', 'Birthday | 2028-02-29 | FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=29'],
  ['Pills daily for 10 days', 'Pills | 2027-01-04 | FREQ=DAILY;UNTIL=20270113'],
  ['Class every wed starting feb 1 until mar 31', 'Class | 2027-02-03 | FREQ=WEEKLY;BYDAY=WE;UNTIL=20270331'],
  ['Backup friday every 3 months', 'Backup | 2027-01-08 | FREQ=MONTHLY;INTERVAL=3'],
  ['Weekly review weekly', 'Weekly review | 2027-01-04 | FREQ=WEEKLY'],
])('reads %j as %s', (line, expected) => expect(summary(line)).toBe(expected));

it.each([
  'Order 12 eggs',
  'Read the March report',
  'Buy sun cream',
  'Put on sun cream',
  'Call May',
  'Call Tom',
  'C++ book',
  'Learn C#',
  'Fix bug #12',
  'Watch 2001',
  'Call +49 30 1234',
  'Ask +Nobody',
  'Play mp3 p5',
  'Open https://example.com/2027-01-05/today?p1#top',
  'Mail tomorrow@example.com',
  'Upgrade to 1.2.27',
  'Say "see you tomorrow #love p1"',
  'Read “Every day” again',
  "Play 'Friday I'm in love, tomorrow'",
  'Sing ("every day at 9am")',
  'Call May 3 times',
  'Add 1/2 cup',
  'Support 24/7',
  'Meet on 1/2',
  'Read John 3:16',
  'Look at 3 flats',
  'Sell at 3.50',
  'Meet on the 3rd floor',
  'Write the weekly report',
  'Buy everyday shoes',
  'Plan the Monday meeting',
  'Sunday roast recipe',
  "Finish Monday's notes",
  'Notes from Friday',
  'Study for SAT',
  'Shop on Black Friday',
  'Watch Tomorrow Never Dies',
  'Enjoy every second',
  'Drink every 3 hours',
  'Sit in the sun',
  'Charge EV 2 days',
  'Essay on the events of 4 July 1776',
  'Call at 9am PST',
  'Ticket 20270131',
  'Tea on 30 feb',
  'Nap every day starting 2027-03-01 until 2027-02-01',
  'Move it to Friday 9am',
  'Increase by 5',
  'Fast for 3 days',
  '',
])('leaves %j as it is', (line) => {
  expect(read(line)).toEqual({
    title: line,
    due: null,
    recurrence: null,
    priority: 'NONE',
    tags: [],
    list: null,
    assignees: [],
    understood: [],
  });
});

it.each([
  ['Plant bulbs #garden, #spring.', { title: 'Plant bulbs', tags: ['garden', 'spring'] }],
  ['掃除 #家、＃春。 #घर #Дом #дом #🌱', { title: '掃除', tags: ['家', '春', 'घर', 'Дом', '🌱'] }],
  ['p1 Fix it P4', { title: 'p1 Fix it', priority: 'LOW' }],
  ['Desk +home  office, today', { title: 'Desk', list: { name: 'Home office' } }],
  ['+Home paint the door', { title: 'paint the door', list: { name: 'Home' } }],
  ['Plan +Next week', { title: 'Plan', due: null, list: { name: 'Next week' } }],
  ['Хлеб +покупки.', { title: 'Хлеб', list: { name: 'Покупки' } }],
  ['Grow +Q1 #goals!', { title: 'Grow', tags: [], list: { name: 'Q1 #goals!' } }],
  [
    'Shave every! 3 days',
    { title: 'Shave', recurrence: { rule: 'FREQ=DAILY;INTERVAL=3', from: 'COMPLETION' } },
  ],
  ['tomorrow p1', { title: '', priority: 'URGENT' }],
  [
    '🦊 next week #a',
    {
      understood: [
        { start: 3, end: 12 },
        { start: 13, end: 15 },
      ],
    },
  ],
])('finds in %j %j', (line, expected) => expect(read(line)).toMatchObject(expected));

it('leaves in the title the tags that a todo cannot have', () => {
  const long = `#${'x'.repeat(101)}`;
  const { title, tags } = read([long, ...Array.from({ length: 51 }, (_, index) => `#t${index}`)].join(' '));
  expect([title, tags.length]).toEqual([`${long} #t50`, 50]);
});

it('loses no word, and gives only what a todo can have, at every keystroke', () => {
  const words =
    `every every! other 2 31 0 weeks day on at 9 9pm 00:30 in the 31st feb may friday, sun tonight until for
    starting 9999-12-31 0001-01-01 99999 years hours #a #1 +Home office p1 " ' milk 🦊`.split(/\s+/);
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words)), fc.nat(60), (chosen, length) => {
      const line = chosen.join(' ').slice(0, length).toWellFormed();
      const { title, understood, due, recurrence, tags } = read(line);
      const letters = (text: string) => text.replace(/[\s,:]/g, '').length;
      const parts = understood.map(({ start, end }) => line.slice(start, end));
      expect(letters(title + parts.join(''))).toBe(letters(line));
      expect(checkNewTodo({ title: 'T', due, recurrence, tags }).isOk()).toBe(true);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
