import type { Due } from '../../calendar/due.js';
import type { RecurrenceInput } from '../../calendar/recurrence.js';
import { type LocalDate, wallClock } from '../../calendar/wall-clock.js';
import type { Instant } from '../../platform/time/clock.js';
import { distinctTags, type Priority, type TodoList } from '../todos/index.js';
import type { Player } from '../users/index.js';
import { findPieces } from './find-pieces.js';
import { findList, findPeople, findPriority, findTags } from './markers.js';
import { scheduleOf } from './schedule.js';
import { placesOf, type TextSpan, wordsOf } from './words.js';

export interface ParsedTodo {
  /** The title is empty if all of the line was understood. */
  readonly title: string;
  readonly due: Due | null;
  readonly recurrence: Required<RecurrenceInput> | null;
  /** The priority is NONE only if the line names none. */
  readonly priority: Priority;
  readonly tags: readonly string[];
  readonly list: TodoList | null;
  readonly assignees: readonly Player[];
  /** Lists the parts of the line that are not the title, in order. */
  readonly understood: readonly TextSpan[];
}

export interface LineSetting {
  readonly now: Instant;
  readonly timeZone: string;
  readonly lists: readonly TodoList[];
  readonly day?: LocalDate;
  /** The todo can be assigned to these people. */
  readonly people?: readonly Player[];
  /** These parts stay in the title, whatever they look like. */
  readonly literal?: readonly TextSpan[];
}

/** Reads a line such as `Pay rent tomorrow 9am #home`. What it is not sure of stays in the title. */
export function readLine(
  line: string,
  { now, timeZone, lists, day, people = [], literal }: LineSetting,
): ParsedTodo {
  const words = wordsOf(line, literal);
  const list = findList(words, lists);
  const inListName = placesOf(list ? [list] : []);
  const tags = findTags(words, inListName);
  const priority = findPriority(words, inListName);
  const assignees = people.length > 0 ? findPeople(words, inListName, people) : [];
  const markers = [list, priority, ...tags, ...assignees].filter((marker) => marker !== undefined);

  const context = { now, timeZone, day, today: wallClock(now, timeZone).date };
  const pieces = findPieces(words, placesOf(markers), context);
  const schedule = scheduleOf(
    pieces.map(({ value }) => value),
    context,
  );
  const understood = [...markers, ...(schedule ? pieces : [])]
    .map(({ first, last }) => ({ start: words[first]?.start ?? 0, end: words[last]?.end ?? 0 }))
    .sort((one, other) => one.start - other.start);
  return {
    title: titleOf(line, understood),
    due: schedule?.due ?? null,
    recurrence: schedule?.recurrence ?? null,
    priority: priority?.value ?? 'NONE',
    tags: distinctTags(tags.map(({ value }) => value)),
    list: list?.value ?? null,
    assignees: assignees.map(({ value }) => value),
    understood,
  };
}

function titleOf(line: string, understood: readonly TextSpan[]): string {
  const parts = [0, ...understood.map(({ end }) => end)].map((start, index) =>
    line.slice(start, understood[index]?.start).trim(),
  );
  const title = parts.filter(Boolean).join(' ');
  // A comma or a dash that led up to a date leads nowhere now.
  return parts.at(-1) === '' ? title.replace(/(?:[,;:]| [-–—])$/, '') : title;
}
