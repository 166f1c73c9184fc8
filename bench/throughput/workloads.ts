import type { Todo } from '../../src/features/todos/todo.js';
import type { SeededUser } from '../support/seed.js';

export interface Account extends SeededUser {
  readonly todos: readonly Todo[];
}

export interface Call {
  readonly token: string;
  readonly body: string;
  /** The reply's data. A write has none, as its id and times are new. */
  readonly expected?: object;
}

export const WORKLOADS = ['todo', 'page', 'create'] as const;
export type Workload = (typeof WORKLOADS)[number];

const FIELDS = '{ id title notes completed priority version createdAt updatedAt }';
const TITLE = 'Water the plants';

export const CREATED = new RegExp(
  `^{"data":{"createTodo":{"id":"[\\da-f-]{36}","title":"${TITLE}","notes":"","completed":false,"priority":"NONE","version":1,"createdAt":"[^"]{24}","updatedAt":"[^"]{24}"}}}\\s*$`,
);

function shown({ id, title, notes, completedAt, priority, version, createdAt, updatedAt }: Todo): object {
  const [created, updated] = [createdAt, updatedAt].map((instant) => new Date(instant).toISOString());
  return {
    id,
    title,
    notes,
    completed: completedAt !== null,
    priority,
    version,
    createdAt: created,
    updatedAt: updated,
  };
}

export function todoCall(token: string, todo: Todo): Call {
  const query = `query todo($id: ID!) { todo(id: $id) ${FIELDS} }`;
  return {
    token,
    body: JSON.stringify({ operationName: 'todo', query, variables: { id: todo.id } }),
    expected: { todo: shown(todo) },
  };
}

function pageCall({ token, todos }: Account): Call {
  const query = `query page { todos(first: 50) { nodes ${FIELDS} pageInfo { hasNextPage endCursor } } }`;
  const { position, id } = todos[49] as Todo;
  const pageInfo = {
    hasNextPage: true,
    endCursor: Buffer.from(JSON.stringify(['POSITION', [position, id]])).toString('base64url'),
  };
  return {
    token,
    body: JSON.stringify({ operationName: 'page', query }),
    expected: { todos: { nodes: todos.slice(0, 50).map(shown), pageInfo } },
  };
}

function createCall({ token }: Account): Call {
  const query = `mutation create($input: CreateTodoInput!) { createTodo(input: $input) ${FIELDS} }`;
  return {
    token,
    body: JSON.stringify({ operationName: 'create', query, variables: { input: { title: TITLE } } }),
  };
}

/** One call for each account. */
export function callsOf(workload: Workload, accounts: readonly Account[]): Call[] {
  if (workload === 'todo')
    return accounts.map(({ token, todos }, index) => todoCall(token, todos[index % todos.length] as Todo));
  return accounts.map(workload === 'page' ? pageCall : createCall);
}
