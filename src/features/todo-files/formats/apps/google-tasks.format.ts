import { z } from 'zod';
import { parsedText } from '../../../../platform/text/validation.js';
import type { FileTodo, Reader, Reading } from '../../format.js';
import { warning } from '../csv/table.js';
import { instant } from '../json/json-fields.js';
import type { JsonRecord } from '../json/json-record.js';
import type { JsonSource } from '../json/json-scanner.js';
import { eachPart, eachRecord, hasMembers, membersOf, stringIn } from '../json/json-walk.js';
import { failure, untilFailure } from '../../../../platform/text/reading.js';
import { parseTimestamp } from '../../../../calendar/timestamps.js';

const text = z.string();
const links = z.array(z.object({ description: text.optional(), link: text }));
const scheduled = z.array(z.object({ start: text, current: z.boolean().optional() }));
/** Google keeps only the day, as its midnight in UTC. */
const day = parsedText((value) => parseTimestamp(value)?.date, 'Must be a timestamp.');

const REPEATS =
  'A repeating task came in as the occurrences that the file lists. Give the open one its rule again.';

export const googleTasksFormat: Reader = { read: (file) => untilFailure(read({ text: file, line: 1 })) };

export function looksLikeGoogleTasks(file: string): boolean {
  return hasMembers(file, '{', 'kind') && /"kind"\s*:\s*"tasks#task/.test(file);
}

/** Takeout has lists of tasks. A reply of Google's API is one such list. */
function* read(file: JsonSource): Generator<Reading> {
  const { kind, items } = yield* membersOf(file, 'kind', 'items');
  if (stringIn(kind) === 'tasks#taskLists') yield* eachPart(items, readList);
  else if (stringIn(kind)?.startsWith('tasks#')) yield* readList(file);
  else
    yield failure(
      'This is not the JSON of Google Tasks: it has no "kind": "tasks#taskLists" at its top level.',
    );
}

function* readList(list: JsonSource): Generator<Reading> {
  const { id, title, items } = yield* membersOf(list, 'id', 'title', 'items');
  const name = stringIn(title);
  const ref = name && (stringIn(id) ?? name);
  if (name && ref) yield { kind: 'list', ref, name };
  yield* eachRecord(items, 'task', function* (task): Generator<Reading, void, void> {
    if (task.fields.deleted === true) return yield { kind: 'deleted' };
    if (task.fields.task_recurrence_id) yield warning(task.line, REPEATS);
    yield { kind: 'todo', todo: readTask(task, ref) };
  });
}

function readTask(task: JsonRecord, list: string | undefined): FileTodo {
  const [id, title = ''] = [task.take('id', text), task.take('title', text)];
  const linked =
    task.take('links', links)?.map(({ description = 'Link', link }) => `${description}: ${link}`) ?? [];
  const start = task.take('scheduled_time', scheduled)?.find(({ current }) => current !== false)?.start;
  const date = task.take('due', day) ?? day.safeParse(start).data;
  return {
    line: task.line,
    identity: id ? { uid: `google:${id}` } : { content: JSON.stringify([list, title, date]) },
    ref: id,
    parentRef: task.take('parent', text),
    title,
    notes: [task.take('notes', text), ...linked].filter(Boolean).join('\n'),
    list,
    priority: task.fields.starred === true ? 'HIGH' : undefined,
    due: date === undefined ? undefined : { date },
    completed: task.fields.status === 'completed',
    completedAt: task.take('completed', instant),
    createdAt: task.take('created', instant),
    updatedAt: task.take('updated', instant),
    leftovers: task.leftoversAmong(['assignmentInfo']),
  };
}
