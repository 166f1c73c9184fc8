import type { ExportSetting, FileWriter, Format, Reading, Setting } from '../../format.js';
import { JsonArray } from '../json/json-array.js';
import { JsonRecord } from '../json/json-record.js';
import { scanJson } from '../json/json-scanner.js';
import { untilFailure } from '../../../../platform/text/reading.js';
import { ZoneClock } from '../../../../calendar/timestamps.js';
import { readTask } from './read-task.js';
import { SeriesIndex, seriesUuid, statusOf } from './series.js';
import { writeTask } from './write-task.js';

const MERGED_MESSAGE = 'This open instance of a repeating task was merged into its earliest open one.';

export const taskwarriorFormat: Format = {
  read: (text, setting) => untilFailure(read(text, setting)),
  write,
};

/** An empty array counts too, since `task export` prints one when nothing matches. */
export function looksLikeTaskwarrior(text: string): boolean {
  const start = text.trimStart().slice(0, 65_536);
  if (/^\[[\r\n]*\]\s*$/.test(start)) return true;
  if (!/^(?:\[\s*)?\{\s*"/.test(start) || /"(?:format"\s*:\s*"strata"|todos"\s*:\s*\[)/.test(start))
    return false;
  if (!/"description"\s*:/.test(start) || /"title"\s*:/.test(start.slice(0, start.indexOf('}'))))
    return false;
  return /"(?:uuid|entry|urgency|project)"\s*:|"status"\s*:\s*"(?:pending|completed|deleted|waiting)"/.test(
    start,
  );
}

function* tasksOf(text: string): Generator<JsonRecord | Reading> {
  const depth = text.trimStart().startsWith('[') ? 1 : 0;
  for (const value of scanJson({ text, line: 1 }, depth)) {
    if (value.kind !== 'value') yield value;
    else if (value.key === undefined && (value.depth === depth || !value.text.startsWith('['))) {
      yield JsonRecord.parse(value, 'task');
    }
  }
}

/** An instance may come before its template, so the tasks are gone through twice. */
function* read(text: string, { timeZone }: Setting): Generator<Reading> {
  const index = new SeriesIndex();
  yield* survey(text, index);
  const clock = new ZoneClock(timeZone);
  let position = 0;
  for (const task of tasksOf(text)) {
    if (task.kind !== 'record') {
      yield task;
      continue;
    }
    const role = index.roleOf(task, position);
    position += 1;
    if (role.kind === 'deleted') yield { kind: 'deleted' };
    else if (role.kind !== 'merged') yield { kind: 'todo', todo: readTask(task, role, clock) };
    else if (!role.isTemplate) yield { kind: 'warning', line: task.line, message: MERGED_MESSAGE };
  }
}

function* survey(text: string, index: SeriesIndex): Generator<Reading> {
  const openSeries = new Set<string>();
  let position = 0;
  let todos = 0;
  for (const task of tasksOf(text)) {
    if (task.kind !== 'record') {
      yield task;
      continue;
    }
    index.add(task, position);
    position += 1;
    const status = statusOf(task);
    if (status !== 'deleted') {
      if (status === 'completed' || seriesUuid(task) === '') todos += 1;
      else openSeries.add(seriesUuid(task));
    }
  }
  yield { kind: 'size', todos: todos + openSeries.size };
}

function write({ lists, timeZone }: ExportSetting): FileWriter {
  const names = new Map<string | null, string>(lists.map(({ id, name }) => [id, name]));
  const clock = new ZoneClock(timeZone);
  const tasks = new JsonArray();
  return {
    start: () => [tasks.start],
    todo: (todo) => tasks.element(writeTask(todo, names.get(todo.listId), clock)),
    end: () => [`${tasks.end}\n`],
  };
}
