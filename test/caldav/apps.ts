// Each function changes the text that an app was served as that app would. Dates are written as 2030-05-13.

import { edited, linesOf, part } from './phone.js';

const day = (date: string) => `;VALUE=DATE:${date.replaceAll('-', '')}`;

export const plusDays = (date: string, days: number) =>
  new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);

export const dueIn = (text: string) => /^DUE.*:(\d{4})(\d\d)(\d\d)/m.exec(text)!.slice(1).join('-');

/** Tasks.org and Apple's Reminders tick and untick by moving the date. */
export const withDue = (text: string, date: string, ...lines: string[]) =>
  edited(text, `DUE${day(date)}`, `DTSTART${day(date)}`, ...lines);

/** Nextcloud completes the master. */
export const completed = (text: string) => edited(text, 'STATUS:COMPLETED');

/** Thunderbird adds an override, which is a completed one unless other lines are given. */
export function withOverride(text: string, date: string, ...lines: string[]) {
  const uid = linesOf(text.slice(0, 2000)).find((line) => line.startsWith('UID:'))!;
  const override = part(
    'VTODO',
    uid,
    `RECURRENCE-ID${day(date)}`,
    ...(lines.length > 0 ? lines : ['STATUS:COMPLETED']),
  );
  return text.replace('END:VCALENDAR', [...override, 'END:VCALENDAR'].join('\r\n'));
}

export const withMove = (text: string, date: string, to: string) => withOverride(text, date, `DUE${day(to)}`);

export const withExdate = (text: string, date: string) =>
  text.replace('BEGIN:VTODO\r\n', `BEGIN:VTODO\r\nEXDATE${day(date)}\r\n`);
