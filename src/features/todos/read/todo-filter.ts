import type { Result } from 'neverthrow';
import { z } from 'zod';
import type { InvalidInput } from '../../../platform/results/errors.js';
import { text, uuid, validate, type Nullable } from '../../../platform/text/validation.js';
import { localDate } from '../../../calendar/due.js';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import { searchWords, tagKey } from '../model/matching.js';
import { MAX_TAG, PRIORITIES, type Priority } from '../model/todo.js';
import { dueBetween } from './due-order.js';
import type { QueryCriteria } from '../model/todo-query.js';

export type TodoFilter = Nullable<{
  completed: boolean;
  listId: string;
  tag: string;
  priority: Priority;
  dueFrom: LocalDate;
  dueTo: LocalDate;
  search: string;
  topLevel: boolean;
  inList: boolean;
  assigneeId: string;
}>;

const MAX_WORDS = 32;

const schema = z.object({
  completed: z.boolean().nullish(),
  tag: text(0, MAX_TAG).transform(tagKey).nullish(),
  priority: z.enum(PRIORITIES).nullish(),
  dueFrom: localDate.nullish(),
  dueTo: localDate.nullish(),
  search: text(0, 1000)
    .transform(searchWords)
    .refine((words) => words.length <= MAX_WORDS, { error: `Must be at most ${MAX_WORDS} words.` })
    .nullish(),
  topLevel: z.boolean().nullish(),
  inList: z.boolean().nullish(),
  assigneeId: uuid<'user'>().nullish(),
});

/** Checks a filter and converts it, but for its list, which takes a look at the store. A null is no condition. */
export function toCriteria(filter: TodoFilter, userZone: string): Result<QueryCriteria, InvalidInput> {
  return validate(schema, filter).map(({ dueFrom, dueTo, ...given }) => ({
    completed: given.completed ?? undefined,
    priority: given.priority ?? undefined,
    topLevel: given.topLevel ?? undefined,
    inList: given.inList ?? undefined,
    assigneeId: given.assigneeId ?? undefined,
    tagKey: given.tag ?? undefined,
    words: given.search ?? undefined,
    due: (dueFrom ?? dueTo) ? dueBetween(dueFrom ?? undefined, dueTo ?? undefined, userZone) : undefined,
  }));
}
