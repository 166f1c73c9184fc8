import type { VariablesOf } from '@graphql-typed-document-node/core';
import type { DocumentNode, GraphQLFormattedError } from 'graphql';
import {
  AssignTodoDocument,
  CompleteTodoDocument,
  DeleteTodoDocument,
  MoveTodoDocument,
  PostponeTodosDocument,
  QuickAddDocument,
  ReopenOccurrenceDocument,
  ReopenTodoDocument,
  RestoreTodoDocument,
  SetRemindersDocument,
  SkipOccurrenceDocument,
  type TodoFragment,
  UndoDocument,
  UpdateTodoDocument,
  UpdateTodosDocument,
} from '../generated.js';
export type Todo = TodoFragment;
export type Todos = Map<string, Todo>;

/** Devices hold unsent changes under these names, so each must go on taking the variables that it has had. */
const DOCUMENTS = {
  add: QuickAddDocument,
  update: UpdateTodoDocument,
  updateAll: UpdateTodosDocument,
  complete: CompleteTodoDocument,
  reopen: ReopenTodoDocument,
  postpone: PostponeTodosDocument,
  skip: SkipOccurrenceDocument,
  reopenOccurrence: ReopenOccurrenceDocument,
  move: MoveTodoDocument,
  remove: DeleteTodoDocument,
  restore: RestoreTodoDocument,
  assign: AssignTodoDocument,
  remind: SetRemindersDocument,
  undo: UndoDocument,
};

type Kind = keyof typeof DOCUMENTS;

/** A mutation, and what it is expected to do. */
export type Intent = {
  [Name in Kind]: { readonly kind: Name; readonly variables: VariablesOf<(typeof DOCUMENTS)[Name]> };
}[Kind] & {
  /** What the user did, with the text that they would lose if it were refused. */
  readonly words: string;
  /** By id: the fields that change, a whole new todo, or null for one that goes. */
  readonly effects: Readonly<Record<string, Partial<Todo> | null>>;
  /** The notes that an edit of them began from. */
  readonly oldNotes?: string;
};

export type Change = Intent & {
  /** Its operation id, so that it has one effect however often it is sent. */
  readonly id: string;
  readonly isSent?: boolean;
  readonly refusal?: GraphQLFormattedError;
  /** With a refusal: what someone else has made of the notes meanwhile. */
  readonly theirNotes?: string;
};

export function documentOf({ kind }: Change): DocumentNode {
  return DOCUMENTS[kind];
}

/** The todos as they will be once the server has taken these changes. */
export function withChanges(stored: ReadonlyMap<string, Todo>, changes: readonly Change[]): Todos {
  const todos = new Map(stored);
  for (const { kind, effects, refusal } of changes) {
    for (const [id, fields] of Object.entries(refusal ? {} : effects)) {
      const todo = todos.get(id);
      if (!fields) todos.delete(id);
      // What the server has made of a new todo is better than our guess.
      else if (todo ? kind !== 'add' : 'id' in fields) todos.set(id, withFields(todo, fields));
    }
  }
  return todos;
}

/** As on the server, a new date or rule starts the series there, unless the change says where it stands. */
function withFields(todo: Todo | undefined, fields: Partial<Todo>): Todo {
  const next = { ...todo, ...fields } as Todo;
  const isSameSeries =
    todo && todo.due?.date === next.due?.date && todo.recurrence?.rule === next.recurrence?.rule;
  return isSameSeries || 'occurrence' in fields ? next : atItsDueDate(next);
}

/** Gives a todo whose series, if it has one, stands at its due date. */
export function atItsDueDate(todo: Todo): Todo {
  return { ...todo, occurrence: todo.recurrence && (todo.due?.date ?? null) };
}

/** The effects that take these back. */
export function reversed(effects: Intent['effects'], before: Todos): Intent['effects'] {
  const earlier = (id: string, fields: Partial<Todo> | null): Partial<Todo> | null => {
    const todo = before.get(id);
    if (!todo || !fields) return todo ?? null;
    const old = Object.fromEntries(Object.entries(todo).filter(([name]) => name in fields));
    return 'due' in fields || 'recurrence' in fields ? { ...old, occurrence: todo.occurrence } : old;
  };
  return Object.fromEntries(Object.entries(effects).map(([id, fields]) => [id, earlier(id, fields)]));
}
