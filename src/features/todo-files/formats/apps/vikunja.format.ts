import { compile } from 'html-to-text';
import { z } from 'zod';
import type { RecurrenceInput } from '../../../../calendar/recurrence.js';
import { ruleOfPeriod } from '../../../../calendar/simple-rule.js';
import { DAY_MS, type Instant } from '../../../../platform/time/clock.js';
import { MINUTE_MS } from '../../../reminders/index.js';
import type { Priority } from '../../../todos/index.js';
import type { FileTodo, Leftover, Reader, Reading } from '../../format.js';
import { dueAt, instant } from '../json/json-fields.js';
import { JsonRecord } from '../json/json-record.js';
import type { JsonSource } from '../json/json-scanner.js';
import { eachPart, hasMembers, membersOf, stringIn } from '../json/json-walk.js';
import { excerpt, failure, untilFailure } from '../../../../platform/text/reading.js';
import { ZoneClock } from '../../../../calendar/timestamps.js';
const text = z.string();
const count = z.int().min(0);
const labels = z.array(z.object({ title: text }));
const comments = z.array(z.object({ comment: text }));
const attachments = z.array(z.object({ file: z.object({ name: text }) }));
const relations = z.record(text, z.array(z.object({ id: z.int(), title: text.optional() })));
/** Go writes a time that is not set as the first day of the year 1. */
const time = z.union([text.regex(/^000[01]-/).transform(() => undefined), instant]);
const reminders = z.array(z.object({ reminder: time }));

const PRIORITIES: readonly Priority[] = ['NONE', 'LOW', 'MEDIUM', 'HIGH', 'URGENT', 'URGENT'];
const REPEAT_MODES = { monthly: 1, fromCompletion: 2 };
const MAX_HTML = 200_000;

export const vikunjaFormat: Reader = {
  read: (file, { timeZone }) => untilFailure(read(file, new ZoneClock(timeZone))),
};

export function looksLikeVikunja(file: string): boolean {
  return hasMembers(file, '[', 'title', 'tasks', '(?:done_at|due_date|is_archived|hex_color)');
}

function read(file: string, clock: ZoneClock): Iterable<Reading> {
  if (!file.trimStart().startsWith('['))
    return [failure("This is not Vikunja's data.json, which is an array of projects.")];
  return eachPart({ text: file, line: 1 }, (project) => readProject(project, clock));
}

/** Older exports have their projects inside namespaces, as `lists`. */
function* readProject(project: JsonSource, clock: ZoneClock): Generator<Reading> {
  const {
    id,
    title,
    tasks,
    lists,
    child_projects: children,
  } = yield* membersOf(project, 'id', 'title', 'tasks', 'lists', 'child_projects');
  const [name = '', ref] = [stringIn(title), `project ${id?.text ?? title?.text ?? ''}`];
  if (!lists) yield { kind: 'list', ref, name };
  yield* eachPart(tasks, function* (part) {
    const task = JsonRecord.parse(part, 'task', MAX_VALUES_WITH_RELATIONS);
    yield task.kind === 'record'
      ? { kind: 'todo', todo: { ...readTask(task, clock), list: lists ? name : ref } }
      : task;
  });
  yield* eachPart(lists ?? children, (inner) => readProject(inner, clock));
}

/** A task holds a copy of each task that it is related to. */
const MAX_VALUES_WITH_RELATIONS = 100_000;

function readTask(task: JsonRecord, clock: ZoneClock): FileTodo {
  const [id, title = '', createdAt] = [
    task.take('id', z.int()),
    task.take('title', text),
    task.take('created', time),
  ];
  const due = task.take('due_date', time);
  const { parenttask, ...related } = task.take('related_tasks', relations) ?? {};
  const notes = [
    task.take('description', text) ?? '',
    ...(task.take('comments', comments) ?? []).map(({ comment }) => comment),
  ];
  const alarms = task.take('reminders', reminders)?.flatMap(({ reminder }) => reminder ?? []) ?? [];
  const stamps = (name: string, instants: readonly Instant[]): Leftover[] =>
    instants.map((at) => leftover(name, Object.values(clock.wallClock(at)).join(' ')));
  const others = [
    ...['start_date', 'end_date'].flatMap((name) => stamps(name, [task.take(name, time) ?? []].flat())),
    ...stamps('reminder', due === undefined ? alarms : []),
    ...Object.entries(related).flatMap(([kind, all]) =>
      kind === 'subtask' ? [] : all.map((other) => leftover(kind, other.title ?? String(other.id))),
    ),
    ...(task.take('attachments', attachments) ?? []).map(({ file }) => leftover('attachment', file.name)),
  ];
  return {
    line: task.line,
    // An id is a small number, which another server has too.
    identity:
      id === undefined
        ? { content: JSON.stringify([title, createdAt]) }
        : { uid: `vikunja:${id}:${createdAt ?? title}` },
    ref: id?.toString(),
    parentRef: parenttask?.[0]?.id.toString(),
    title,
    notes: notes.map(plainText).filter(Boolean).join('\n\n'),
    priority: PRIORITIES[task.take('priority', count.max(5)) ?? 0],
    tags: task.take('labels', labels)?.map((label) => label.title),
    due: dueAt(due, clock),
    recurrence: recurrenceOf(task),
    reminders: due === undefined ? [] : alarms.map((at) => Math.round((due - at) / MINUTE_MS)),
    completed: task.fields.done === true,
    completedAt: task.take('done_at', time),
    createdAt,
    updatedAt: task.take('updated', time),
    leftovers: [...others, ...task.leftoversAmong(['percent_done'])],
  };
}

function leftover(name: string, value: string): Leftover {
  return { text: `${name}: ${value}`, reason: `Strata has no field for ${excerpt(name)}` };
}

function recurrenceOf(task: JsonRecord): RecurrenceInput | undefined {
  const mode = task.take('repeat_mode', count);
  const days = ((task.take('repeat_after', count) ?? 0) * 1000) / DAY_MS;
  if (mode === REPEAT_MODES.monthly) return { rule: ruleOfPeriod({ frequency: 'MONTHLY', interval: 1 }) };
  if (!Number.isInteger(days))
    task.reject('repeat_after', 'A todo repeats by whole days, and this one by seconds');
  if (days === 0 || !Number.isInteger(days)) return undefined;
  const rule = ruleOfPeriod(
    days % 7 === 0 ? { frequency: 'WEEKLY', interval: days / 7 } : { frequency: 'DAILY', interval: days },
  );
  return { rule, from: mode === REPEAT_MODES.fromCompletion ? 'COMPLETION' : 'DUE_DATE' };
}

const htmlToText = compile({
  wordwrap: false,
  limits: { maxDepth: 100 },
  selectors: [
    { selector: 'a', options: { hideLinkHrefIfSameAsText: true } },
    ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((selector) => ({ selector, options: { uppercase: false } })),
  ],
});

/** Descriptions were Markdown before they became HTML. */
function plainText(description: string): string {
  if (!description.startsWith('<') || description.length > MAX_HTML) return description;
  return htmlToText(
    description.replace(
      /<li [^<>]*data-checked="(true|false)"[^<>]*>(?:<label>.{0,200}?<\/label>)?(?:<div>)?(?:<p>)?/g,
      (item, done) => `${item}[${done === 'true' ? 'x' : ' '}] `,
    ),
  ).trim();
}
