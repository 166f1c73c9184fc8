import { z } from 'zod';
import type { ExportSetting, FileWriter, Format, Reading } from '../../format.js';
import { excerpt, failure, type Failure, untilFailure } from '../../../../platform/text/reading.js';
import { looksLikeTaskwarrior } from '../taskwarrior/taskwarrior.format.js';
import { JsonArray } from './json-array.js';
import { JsonRecord } from './json-record.js';
import { type JsonValue, scanJson } from './json-scanner.js';
import { readTodo, versionFor, writeTodo } from './json-todo.js';
import { eachRecord } from './json-walk.js';

/** A file is written in the lowest version that holds its todos, so that earlier releases can read it. */
const VERSIONS = [1, 2, 3];
const VERSION = Math.max(...VERSIONS);
const MEMBERS = ['format', 'version', 'lists', 'todos'];
const MAX_UNKNOWN_MEMBERS = 100;
/** Matches comments and Markdown fences, which JSON picks up on its way through an editor or a chat. */
const PREAMBLE = /^(?:(?:```|#|\/[/*]).*[\r\n]\s*){1,20}/;
const text = z.string();

export const jsonFormat: Format = { read: (file) => untilFailure(read(file)), write };

/** Is also true of JSON that is broken or not Strata's, as a failure serves its owner better than a todo a line. */
export function looksLikeJson(file: string): boolean {
  const start = file.trimStart().slice(0, 1000).replace(PREAMBLE, '');
  const isObject = /^\{\s*(?:["'/]|\w+\s*:|(?:\}\s*)?$)/.test(start) || /^\{ *[\r\n]/.test(start);
  // `[ ] milk`, `[1] Call Ada` and `[[Page]] to read` start lines of text.
  const isArray = /^\[(?: *[\r\n]|[\s[]*(?:["{]|(?:-?[\d.]+|true|false|null)\s*(?:,|\]\s*$))|[\s[\]]*$)/.test(
    start,
  );
  return (isObject || isArray) && !looksLikeTaskwarrior(file);
}

function* read(file: string): Generator<Reading> {
  const members = new Map<string, JsonValue>();
  const unknown: JsonValue[] = [];
  let documents = 0;
  for (const value of scanJson({ text: file, line: 1 }, 1)) {
    if (value.kind !== 'value') yield value;
    else if (value.depth === 0) {
      documents += 1;
      if (documents > 1)
        yield failure(`A second JSON value starts on line ${value.line}. A Strata export has one.`);
    } else if (value.key === undefined || documents > 0) continue;
    else if (members.has(value.key)) yield failure(`"${value.key}" is given again on line ${value.line}.`);
    else if (MEMBERS.includes(value.key)) members.set(value.key, value);
    else if (unknown.length < MAX_UNKNOWN_MEMBERS) unknown.push(value);
  }
  const problem = problemWith(members);
  if (problem) yield problem;

  yield { kind: 'size', todos: members.get('todos')?.length ?? 0 };
  for (const { key = '', line } of unknown) {
    yield { kind: 'warning', line, message: `Strata has no field for ${excerpt(key)}. It was left out.` };
  }
  const listIds = new Set<string>();
  const version = Number(members.get('version')?.text);
  yield* eachRecord(members.get('lists'), 'list', (record) => readList(record, listIds));
  yield* eachRecord(members.get('todos'), 'todo', (record) => [
    { kind: 'todo', todo: readTodo(record, listIds, version) },
  ]);
}

function problemWith(members: ReadonlyMap<string, JsonValue>): Failure | undefined {
  if (members.get('format')?.text !== '"strata"') {
    return failure(
      'This JSON is not a Strata export: it has no "format": "strata" at its top level. Strata also reads the JSON of Taskwarrior, Google Tasks, Trello and Vikunja. From another app, export CSV or iCalendar.',
    );
  }
  const version = Number(members.get('version')?.text);
  if (version > VERSION) {
    return failure(
      `This export has version ${version}, from a newer Strata. This one reads up to version ${VERSION}: upgrade it to import the file.`,
    );
  }
  if (!VERSIONS.includes(version))
    return failure(`A Strata export needs "version": ${VERSIONS.join(' or ')}.`);
  if (!members.has('todos')) return failure('A Strata export needs a "todos" array.');
  const other = [members.get('lists'), members.get('todos')].find((value) => value && value.text[0] !== '[');
  return other && failure(`"${other.key ?? ''}" on line ${other.line} must be an array.`);
}

function* readList(record: JsonRecord, listIds: Set<string>): Generator<Reading> {
  const { line } = record;
  const ref = record.take('id', text);
  const name = record.take('name', text);
  if (ref === undefined || name === undefined) {
    yield failure(`The list on line ${line} needs an "id" and a "name".`);
  } else if (listIds.has(ref)) {
    yield failure(`The list on line ${line} has the same id as an earlier one.`);
  } else {
    listIds.add(ref);
    yield { kind: 'list', ref, name };
    for (const { reason } of record.leftovers()) {
      yield { kind: 'warning', line, message: `${reason} in a list. It was left out.` };
    }
  }
}

function write({ lists }: ExportSetting): FileWriter {
  const [listArray, todoArray] = [new JsonArray(), new JsonArray()];
  let version = 1;
  return {
    survey(todo): void {
      version = Math.max(version, versionFor(todo));
    },
    start: () => [
      `{\n"format": "strata",\n"version": ${version},\n"lists": ${listArray.start}`,
      ...lists.map(({ id, name }) => listArray.element(JSON.stringify({ id, name }))),
      `${listArray.end},\n"todos": ${todoArray.start}`,
    ],
    todo: (todo) => todoArray.element(writeTodo(todo)),
    end: () => [`${todoArray.end}\n}\n`],
  };
}
