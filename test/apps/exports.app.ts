import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { icalendarFormat } from '../../src/features/todo-files/formats/icalendar/icalendar.format.js';
import { taskwarriorFormat } from '../../src/features/todo-files/formats/taskwarrior/taskwarrior.format.js';
import { toDue } from '../../src/calendar/due.js';
import { exportOf, idOf, writeAll } from '../support/todo-files.js';
import { imported } from '../todo-files/support.js';
import { runProgram } from './program.js';

const repeating = (title: string, rule: string, date: string, time?: string) => ({
  title,
  due: toDue({ date, time }, 'Europe/Berlin'),
  recurrence: { rule, from: 'DUE_DATE' as const, anchorDay: Number(date.slice(8)), completions: 0 },
});
const TODOS = [
  repeating('Bins', 'FREQ=WEEKLY;BYDAY=MO', '2035-01-01'),
  repeating('Rent', 'FREQ=MONTHLY', '2035-01-15'),
  repeating('Pills', 'FREQ=DAILY;INTERVAL=2', '2035-01-03', '09:00'),
  repeating('Lunch', 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR', '2035-01-04'),
];

const folder = mkdtempSync(join(tmpdir(), 'strata-exports-'));
afterAll(() => rmSync(folder, { recursive: true }));

it('an export goes through Taskwarrior and back, with its repeats', async () => {
  const HOME = mkdtempSync(join(folder, 'home-'));
  writeFileSync(join(HOME, '.taskrc'), `data.location=${HOME}/data\nconfirmation=off\n`);
  writeFileSync(join(HOME, 'todos.json'), writeAll(taskwarriorFormat, exportOf(TODOS)));
  const task = (...words: string[]) => runProgram('task', words, { HOME, TZ: 'Europe/Berlin' });
  await task('import', join(HOME, 'todos.json'));
  // A report makes the first instance of each.
  expect(await task('list')).toContain('Bins');
  expect((await imported(await task('export'))).todos).toMatchObject([
    { title: 'Bins', due: '2035-01-01', rule: 'FREQ=WEEKLY' },
    { title: 'Rent', due: '2035-01-15', rule: 'FREQ=MONTHLY' },
    { title: 'Pills', due: '2035-01-03 09:00', rule: 'FREQ=DAILY;INTERVAL=2' },
    { title: 'Lunch', due: '2035-01-04', rule: 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR' },
  ]);
});

it('todoman reads each repeating todo of an export, and moves it on', async () => {
  const HOME = mkdtempSync(join(folder, 'home-'));
  mkdirSync(join(HOME, 'list'));
  writeFileSync(join(HOME, 'config.py'), `path = "${HOME}/list"\ndate_format = "%Y-%m-%d"\n`);
  for (const [index, todo] of TODOS.entries())
    writeFileSync(
      join(HOME, 'list', `${index}.ics`),
      writeAll(icalendarFormat, exportOf([{ ...todo, id: idOf(index) }])),
    );
  const todoman = (...words: string[]) =>
    runProgram('todoman', words, { HOME, TODOMAN_CONFIG: join(HOME, 'config.py') });
  const list = async () =>
    JSON.parse(await todoman('--porcelain', 'list')) as { id: number; summary: string; due: number }[];
  const days = async () =>
    Object.fromEntries(
      (await list()).map(({ summary, due }) => [summary, new Date(due * 1000).toISOString().slice(5, 10)]),
    );
  expect(await days()).toEqual({ Bins: '01-01', Rent: '01-15', Pills: '01-03', Lunch: '01-04' });
  await todoman('done', ...(await list()).map(({ id }) => String(id)));
  expect(await days()).toEqual({ Bins: '01-08', Rent: '02-15', Pills: '01-05', Lunch: '01-05' });
});
