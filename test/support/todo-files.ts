import fc from 'fast-check';
import { foldCase, isStorable } from '../../src/platform/text/text.js';
import type { Export, ExportedTodo, Format, Reading, Setting } from '../../src/features/todo-files/format.js';
import { writeWhole } from '../../src/features/todo-files/export/write-whole.js';
import { toDue } from '../../src/calendar/due.js';
import { REPEAT_FROM } from '../../src/calendar/recurrence.js';
import { utcDate } from '../../src/calendar/wall-clock.js';
import { PRIORITIES, type TodoId } from '../../src/features/todos/model/todo.js';

export const SETTING: Setting = { now: Date.parse('2027-03-10T12:00:00Z'), timeZone: 'Europe/Berlin' };

/** Runs a reader to its end, and sorts what it gave by kind. */
export async function readAll(format: Pick<Format, 'read'>, text: string, setting: Setting = SETTING) {
  const readings: Reading[] = [];
  for await (const reading of format.read(text, setting)) readings.push(reading);
  const ofKind = <Kind extends Reading['kind']>(kind: Kind) =>
    readings.filter((reading): reading is Extract<Reading, { kind: Kind }> => reading.kind === kind);
  return {
    readings,
    todos: ofKind('todo').map(({ todo }) => todo),
    lists: ofKind('list').map(({ ref, name }) => ({ ref, name })),
    warnings: ofKind('warning').map(({ line, message }) => ({ line, message })),
    deleted: ofKind('deleted').length,
    size: ofKind('size').at(-1)?.todos,
    failure: ofKind('failure')[0]?.message,
  };
}

export function writeAll(format: Pick<Format, 'write'>, data: Export): string {
  return [...writeWhole(format, data)].join('');
}

/** A valid export of todos that have only the given fields. */
export function exportOf(todos: Partial<ExportedTodo>[], lists: Export['lists'] = []): Export {
  const plain = (index: number): ExportedTodo => ({
    id: idOf(index),
    title: 'Todo',
    notes: '',
    priority: 'NONE',
    tags: [],
    listId: null,
    parentId: null,
    due: null,
    recurrence: null,
    completedAt: null,
    version: 1,
    createdAt: SETTING.now,
    updatedAt: SETTING.now,
  });
  return { ...SETTING, lists, todos: todos.map((todo, index) => ({ ...plain(index), ...todo })) };
}

export function idOf(index: number): TodoId {
  return `00000000-0000-7000-8000-${String(index).padStart(12, '0')}` as TodoId;
}

const HOSTILE = [
  ...['\n', '\r', '\r\n', '\t', ' ', '  ', '\u2028', '\u0085', '\u00a0', '\ufeff', '\u001b'],
  ...['"', "'", ',', ';', ':', '\\', '\\n', '%20', '|', '{', '}', '[', ']', '#', '*', '_'],
  ...['=SUM(A1)', "'=1", '+1', '-1', '@home', '+project', '😀', '👩‍👩‍👧', 'é', 'ß', '漢字', 'שלום'],
  ...['x ', '(A) ', '2027-01-31 ', 'due:2027-01-31', 'rec:1w', 'pri:A', '- ', '[x] ', '1. ', 'p1'],
  ...['\nEND:VTODO\n', '\r\nSTATUS:CANCELLED', 'BEGIN:VCALENDAR', '"},{"', '__proto__', 'sep=;', 'task,'],
];

/** Text made of words and of pieces of each format's own syntax. */
export const hostileText = fc
  .array(
    fc.oneof(
      { weight: 4, arbitrary: fc.constantFrom(...HOSTILE) },
      { weight: 3, arbitrary: fc.constantFrom('milk', 'Call Ada', 'report ', ' soon') },
      fc.string({ unit: 'binary', maxLength: 4 }).filter(isStorable),
    ),
    { maxLength: 6 },
  )
  .map((pieces) => pieces.join(''));

const name = hostileText.map((text) => text.trim()).filter((text) => foldCase(text).trim() !== '');
const instant = fc.integer({ min: Date.UTC(2000, 0), max: Date.UTC(2040, 0) });
const zone = fc.constantFrom('UTC', 'Europe/Berlin', 'America/New_York', 'Pacific/Auckland', 'Asia/Kolkata');

const due = fc
  .record({
    date: instant.map(utcDate),
    time: fc.constantFrom(null, null, '00:00', '02:30', '09:00', '17:45', '23:59'),
    timeZone: zone,
  })
  .map((input) => toDue(input, 'UTC'));

const recurrence = fc.record({
  rule: fc.constantFrom(
    'FREQ=DAILY',
    'FREQ=WEEKLY',
    'FREQ=MONTHLY',
    'FREQ=YEARLY',
    'FREQ=DAILY;INTERVAL=3',
    'FREQ=WEEKLY;INTERVAL=2',
    'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR',
    'FREQ=MONTHLY;BYDAY=-1FR',
    'FREQ=MONTHLY;BYDAY=MO,FR;BYSETPOS=1',
    'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=28',
    'FREQ=WEEKLY;COUNT=5',
    'FREQ=DAILY;UNTIL=20451231',
  ),
  from: fc.constantFrom(...REPEAT_FROM),
  completions: fc.nat(4),
});

const draft = fc.record({
  title: name,
  notes: hostileText,
  priority: fc.constantFrom(...PRIORITIES),
  tags: fc.uniqueArray(name, { maxLength: 3, selector: foldCase }),
  due: fc.option(due, { freq: 3 }),
  recurrence: fc.option(recurrence, { freq: 2 }),
  completedAt: fc.option(instant, { freq: 2 }),
  version: fc.integer({ min: 1, max: 99 }),
  createdAt: instant,
  updatedAt: instant,
  list: fc.nat(3),
  /** How many todos back its parent is, or 0 for none. */
  parentDistance: fc.constantFrom(0, 1, 1, 1, 2),
  place: fc.nat(20),
});

const MAX_DEPTH = 8;

/** Valid exports with hostile text. A subtask is in its parent's list, and may come before it. */
export const exportArbitrary: fc.Arbitrary<Export> = fc
  .tuple(fc.array(draft, { maxLength: 12, size: 'max' }), fc.array(name, { maxLength: 3 }), zone)
  .map(([drafts, names, timeZone]) => {
    const lists = names.map((listName, index) => ({ id: idOf(1000 + index), name: listName }));
    const placed: { todo: ExportedTodo; depth: number; place: number }[] = [];
    for (const [index, { list, parentDistance, place, due, recurrence, ...fields }] of drafts.entries()) {
      const candidate = placed[index - parentDistance];
      const parent = candidate && candidate.depth < MAX_DEPTH ? candidate : undefined;
      const todo = {
        ...fields,
        id: idOf(index),
        parentId: parent?.todo.id ?? null,
        listId: parent ? parent.todo.listId : (lists[list]?.id ?? null),
        due,
        recurrence: due && recurrence && { ...recurrence, anchorDay: Number(due.date.slice(8)) },
      };
      placed.push({ todo, depth: (parent?.depth ?? 0) + 1, place });
    }
    const todos = placed.toSorted((one, other) => one.place - other.place).map(({ todo }) => todo);
    return { now: SETTING.now, timeZone, lists, todos };
  });
