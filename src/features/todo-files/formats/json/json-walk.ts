import type { Reading } from '../../format.js';
import type { Failure, Pause } from '../../../../platform/text/reading.js';
import { JsonRecord } from './json-record.js';
import { type JsonSource, type JsonValue, scanJson } from './json-scanner.js';

type Interruption = Pause | Failure;

/** The values directly inside an array or an object. */
export function* partsOf(source: JsonSource | undefined): Generator<JsonValue | Interruption> {
  for (const value of source ? scanJson(source, 1) : [])
    if (value.kind !== 'value' || value.depth === 1) yield value;
}

/** Calls `read` for each of them. */
export function* eachPart(
  source: JsonSource | undefined,
  read: (part: JsonValue) => Iterable<Reading>,
): Generator<Reading> {
  for (const part of partsOf(source)) yield* part.kind === 'value' ? read(part) : [part];
}

/** The same, for objects that are small enough to build. `what` names one in a failure. */
export function eachRecord(
  source: JsonSource | undefined,
  what: string,
  read: (record: JsonRecord) => Iterable<Reading>,
): Generator<Reading> {
  return eachPart(source, (part) => {
    const record = JsonRecord.parse(part, what);
    return record.kind === 'record' ? read(record) : [record];
  });
}

/** Some members of an object of any size, still as text. */
export function* membersOf<Name extends string>(
  source: JsonSource,
  ...names: Name[]
): Generator<Interruption, Partial<Record<Name, JsonValue>>> {
  const members: Partial<Record<Name, JsonValue>> = {};
  for (const part of partsOf(source)) {
    if (part.kind !== 'value') yield part;
    else if (names.includes(part.key as Name)) members[part.key as Name] = part;
  }
  return members;
}

export function stringIn(value: JsonValue | undefined): string | undefined {
  return value?.text.startsWith('"') ? (JSON.parse(value.text) as string) : undefined;
}

/** Whether a text is JSON that opens with this bracket, and has members of all these names. Any order will do. */
export function hasMembers(text: string, bracket: '{' | '[', ...names: string[]): boolean {
  return (
    text.trimStart().startsWith(bracket) &&
    names.every((name) => new RegExp(`(?<!\\\\)"${name}"\\s*:`).test(text))
  );
}
