import { characterCount, isStorable } from '../../../platform/text/text.js';
import type { PlainField, Todo } from '../../todos/index.js';
import type { FileTodo, Leftover } from '../format.js';
import type { Warnings } from './warnings.js';

type Content = Pick<
  Todo,
  PlainField | 'due' | 'recurrence' | 'assignment' | 'completedAt' | 'version' | 'createdAt' | 'updatedAt'
>;

/** A todo from a file that is within Strata's rules, and has no id, owner or place yet. */
export interface Draft extends Pick<FileTodo, 'line' | 'ref' | 'parentRef' | 'assignee' | 'rotation'> {
  content: Content;
  readonly source: string;
  readonly uid: string | undefined;
  /** Holds the minutes before the todo is due. */
  readonly reminders: readonly number[];
  icalendar?: string;
  list: DraftList | undefined;
  parent: Draft | undefined;
}

export interface DraftList {
  readonly name: string;
}

export function toStorable(text: string): string {
  return isStorable(text) ? text : text.toWellFormed().replaceAll('\0', '\uFFFD');
}

export function isLongerThan(text: string, characters: number): boolean {
  return text.length > characters && characterCount(text) > characters;
}

/** Moves what does not fit its field into the notes, with a warning. */
export function keepInNotes(draft: Draft, leftovers: readonly Leftover[], warnings: Warnings): void {
  if (leftovers.length === 0) return;
  for (const { line = draft.line, reason } of leftovers)
    warnings.add(line, `${reason}. It is kept in the notes.`);
  const added = toStorable(leftovers.map(({ text }) => text).join('\n'));
  const { notes } = draft.content;
  draft.content = { ...draft.content, notes: notes === '' ? added : `${notes}\n\n${added}` };
}
