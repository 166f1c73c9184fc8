import { limitExceeded } from '../../../platform/results/errors.js';
import { RECORD_BYTES } from '../../users/index.js';
import { SIZED_FIELDS, TODO_FIELDS } from './todo-fields.js';
import type { Todo } from './todo.js';

/** How many todos a long operation holds at once. Each may have 400 kB of notes. */
export const TODOS_AT_A_TIME = 50;

/** Gives what a todo counts against its owner's quota. */
export function storedBytes(todo: Todo): number {
  let bytes = RECORD_BYTES;
  for (const name of SIZED_FIELDS) {
    const value = todo[name] as unknown;
    if (value != null) bytes += TODO_FIELDS[name].size(value as never);
  }
  return bytes;
}

/** How many todos one mutation may name. */
export const MAX_AT_ONCE = 200;
export const TOO_MANY_AT_ONCE = limitExceeded('todosAtOnce', `Update at most ${MAX_AT_ONCE} todos at once.`);
