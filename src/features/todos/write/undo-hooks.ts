import type { ResultAsync } from 'neverthrow';
import { createHook } from '../../../platform/hooks/hook.js';
import {
  conflict,
  type Conflict,
  type Forbidden,
  type LimitExceeded,
  type StoreUnavailable,
} from '../../../platform/results/errors.js';
import type { Stored } from '../../../platform/results/results.js';
import type { TodoList } from '../model/todo-list.js';
import type { TodoTransaction } from './todo-transaction.js';

export type UndoError = Conflict | Forbidden | LimitExceeded | StoreUnavailable;

export const CHANGED_SINCE = conflict('That cannot be undone, as what it changed has been changed again.');

/** Marks a method that is called before a list is deleted, in the same transaction and with its members locked. */
export const BeforeListDeleted =
  createHook<(transaction: TodoTransaction, list: TodoList) => Stored<unknown>>();

/**
 * Marks the method that puts back what a feature has given to `TodoTransaction.keepForUndo` under the same name.
 * The name is stored in the journal, so it must never change.
 */
export const OnUndo = createHook<
  (transaction: TodoTransaction, kept: never) => ResultAsync<unknown, UndoError>,
  string
>();
