import { RECORD_BYTES } from '../users/quota/quota.js';
import type { Todo } from './todo.js';

/** How many todos a long operation holds at once. Each may have 400 kB of notes. */
export const TODOS_AT_A_TIME = 50;

/** What a todo counts against its owner's quota. Stored totals are sums of this, so a change takes a migration. */
export function storedBytes({ title, notes, tags }: Todo): number {
  const tagBytes = tags.length > 0 ? Buffer.byteLength(JSON.stringify(tags)) : 0;
  return RECORD_BYTES + Buffer.byteLength(title) + Buffer.byteLength(notes) + tagBytes;
}

export function totalBytes(todos: readonly Todo[]): number {
  return todos.reduce((total, todo) => total + storedBytes(todo), 0);
}
