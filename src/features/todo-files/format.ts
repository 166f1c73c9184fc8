import type { Due, DueInput } from '../../calendar/due.js';
import type { Recurrence, RecurrenceInput } from '../../calendar/recurrence.js';
import type { Exceptions } from '../../calendar/steps.js';
import type { Failure, Pause } from '../../platform/text/reading.js';
import type { Instant } from '../../platform/time/clock.js';
import type { PlainField, Todo } from '../todos/index.js';

export const WRITTEN_FORMATS = [
  'JSON',
  'CSV',
  'TODOIST_CSV',
  'TODO_TXT',
  'ICALENDAR',
  'TASKWARRIOR',
  'MARKDOWN',
] as const;
export const FORMAT_NAMES = [...WRITTEN_FORMATS, 'GOOGLE_TASKS', 'TRELLO', 'VIKUNJA'] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

export const CHOSEN_FIELDS = ['title', 'notes', 'due', 'completed', 'list', 'tags', 'priority'] as const;
/** Which of a table's columns is which: each by its heading, or by its number from 1. */
export type ColumnChoice = { readonly [Field in (typeof CHOSEN_FIELDS)[number]]?: string | null } & {
  /** Whether the first row names the columns. It is detected when left out. */
  readonly hasHeader?: boolean | null;
};

/** Something in a file that has no field here, or can't be read. It goes into the notes, with a warning. */
export interface Leftover {
  /** Is the line for the notes, such as `Due: 31/31/2027`. */
  readonly text: string;
  /** Starts the warning, and has no full stop: `Could not read "31/31/2027" in the column Due as a date`. */
  readonly reason: string;
  /** Is given if it differs from the line on which the todo starts. */
  readonly line?: number;
}

/** Holds what only Strata's own JSON carries. */
export interface JsonOnly {
  /** Is the alias of the user whose turn it is. */
  readonly assignee?: string;
  /** Holds the aliases of all who take turns, in their order. */
  readonly rotation?: readonly string[];
  /** Is the object that a calendar app has written for the todo. In an outline it is empty. */
  readonly icalendar?: string;
}

/**
 * A todo as a reader understood it. Readers don't apply Strata's limits or check rules and zones:
 * `settle` does that for all of them.
 */
export interface FileTodo extends Partial<Pick<Todo, PlainField>>, JsonOnly {
  /** Is the line on which the todo starts, counted from 1. */
  readonly line: number;
  /**
   * What makes it the same todo when the file is imported again: the id that it has across files, such as
   * a UUID, or else text from its record that doesn't depend on today's date or on how the file was saved.
   */
  readonly identity: { readonly uid: string } | { readonly content: string };
  /** How other records of this file name it as their parent. The default is its uid. */
  readonly ref?: string;
  readonly parentRef?: string;
  readonly title: string;
  /** The `ref` of a list that has been announced, or else a list's name. */
  readonly list?: string;
  readonly due?: DueInput;
  readonly recurrence?: RecurrenceInput &
    Partial<
      Pick<Recurrence, 'anchorDay' | 'completions' | 'occurrence' | 'excluded'> & Pick<Exceptions, 'done'>
    >;
  /** Holds the minutes before the todo is due. */
  readonly reminders?: readonly number[];
  readonly completed?: boolean;
  readonly completedAt?: Instant;
  readonly createdAt?: Instant;
  readonly updatedAt?: Instant;
  readonly version?: number;
  readonly leftovers?: readonly Leftover[];
}

export type Reading =
  | { readonly kind: 'todo'; readonly todo: FileTodo }
  /** This announces a list that may be empty, or may share its name with another. */
  | { readonly kind: 'list'; readonly ref: string; readonly name: string }
  /** How many todos will follow, as early as it is cheaply known: a file with too many is refused there. */
  | { readonly kind: 'size'; readonly todos: number }
  /** A record that was deleted in its source. */
  | { readonly kind: 'deleted' }
  | { readonly kind: 'warning'; readonly line: number | null; readonly message: string }
  /** After a failure, nothing is imported. */
  | Failure
  | Pause;

/** What a time without a zone, and a date such as "tomorrow", are taken against. */
export interface Setting {
  readonly now: Instant;
  readonly timeZone: string;
  /** Says whether the store of todos keeps reminders. The default is true. */
  readonly keepsReminders?: boolean;
  readonly columns?: ColumnChoice | null;
}

export type ExportedTodo = Pick<
  Todo,
  'id' | PlainField | 'completedAt' | 'version' | 'createdAt' | 'updatedAt'
> &
  JsonOnly & {
    readonly due: Due | null;
    readonly recurrence: Recurrence | null;
    readonly listId: string | null;
    /** Is also null if the parent is not among the exported todos. */
    readonly parentId: string | null;
    /** Holds the minutes before the todo is due. */
    readonly reminders?: readonly number[];
  };

export interface ExportSetting extends Setting {
  readonly lists: readonly { readonly id: string; readonly name: string }[];
}

export interface Export extends ExportSetting {
  /** They stand in the user's own order, in which a subtask may come before its parent. */
  readonly todos: readonly ExportedTodo[];
}

/** What a writer may look at before it starts. */
export type TodoOutline = Pick<
  ExportedTodo,
  'id' | 'due' | 'listId' | 'parentId' | 'reminders' | keyof JsonOnly
> &
  Partial<Pick<ExportedTodo, 'recurrence'>>;

/** Writes one file in pieces, a todo at a time, so that the todos need not be in memory together. */
export interface FileWriter {
  /** Is shown every todo, in the user's own order, before `start`. */
  survey?(todo: TodoOutline): void;
  /** The order in which the surveyed todos are to be written, if it is not the user's own. */
  order?(): Iterable<ExportedTodo['id']>;
  start?(): Iterable<string>;
  todo(todo: ExportedTodo): string;
  end?(): Iterable<string>;
}

/**
 * Reading and writing take a few milliseconds at most between values, so that a large file doesn't hold up
 * other requests. Neither throws, whatever it is given.
 */
export interface Format {
  /** The text is decoded, without a byte-order mark, and with its line ends as they were. */
  read(text: string, setting: Setting): Iterable<Reading> | AsyncIterable<Reading>;
  readonly write: (setting: ExportSetting) => FileWriter;
}

/** A format that is only imported. */
export type Reader = Pick<Format, 'read'>;
