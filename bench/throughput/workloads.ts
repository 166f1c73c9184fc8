import type { TodoList } from '../../src/features/todos/model/todo-list.js';
import type { Todo } from '../../src/features/todos/model/todo.js';
import type { SeededUser } from '../support/seed.js';

export interface Account extends SeededUser {
  readonly todos: readonly Todo[];
  /** Only some accounts have lists, and those have tags and subtasks too. */
  readonly lists?: readonly TodoList[];
}

export interface Call {
  readonly token: string;
  readonly body: string;
  /** The reply's data, or for a write, whose id and times are new, a pattern for its text. */
  readonly expected: object | RegExp;
}

export const WORKLOADS = ['todo', 'page', 'app', 'create', 'update'] as const;
export type Workload = (typeof WORKLOADS)[number];

const FIELDS = '{ id title notes completed priority version createdAt updatedAt }';
const PAGE_INFO = { hasNextPage: true, endCursor: 'string' };

/** As Apollo Client sends it. */
const APP_QUERY = `query Todos($filter: TodoFilter, $orderBy: TodoOrder!, $first: Int! = 50, $after: String) {
  todos(filter: $filter, orderBy: $orderBy, first: $first, after: $after) {
    nodes { ...Todo __typename }
    pageInfo { ...Page __typename }
    __typename
  }
}
fragment Todo on Todo {
  id title notes completed priority tags version
  due { date time timeZone __typename }
  recurrence { rule from __typename }
  list { id name __typename }
  parent { id title __typename }
  subtasks { id completed __typename }
  __typename
}
fragment Page on PageInfo { hasNextPage endCursor __typename }`;

function call(token: string, query: string, variables: object, expected: Call['expected']): Call {
  return {
    token,
    body: JSON.stringify({ operationName: /\w+ (\w+)/.exec(query)?.[1], query, variables }),
    expected,
  };
}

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

function written(field: string, id: string, title: string): RegExp {
  return new RegExp(
    `^{"data":{"${field}":{"id":"${id}","title":"${title}","notes":"[^"]*","completed":false,"priority":"[A-Z]+","version":\\d+,"createdAt":"[^"]{24}","updatedAt":"[^"]{24}"}}}\\s*$`,
  );
}

export function todoCall(token: string, todo: Todo): Call {
  return call(
    token,
    `query todo($id: ID!) { todo(id: $id) ${FIELDS} }`,
    { id: todo.id },
    { todo: shown(todo) },
  );
}

function pageCall({ token, todos }: Account, hasDirective: boolean): Call {
  const [declared, fields] = hasDirective
    ? ['($long: Boolean!)', FIELDS.replace('notes', 'notes @include(if: $long)')]
    : ['', FIELDS];
  const query = `query page${declared} { todos(first: 50) { nodes ${fields} pageInfo { hasNextPage endCursor } } }`;
  return call(token, query, hasDirective ? { long: true } : {}, {
    todos: { nodes: todos.slice(0, 50).map(shown), pageInfo: PAGE_INFO },
  });
}

function appCall({ token, todos, lists = [] }: Account): Call {
  const typed = (__typename: string, fields: object | null | undefined): object | null =>
    fields ? { ...fields, __typename } : null;
  const node = ({
    id,
    title,
    notes,
    priority,
    tags,
    version,
    due,
    recurrence,
    listId,
    parentId,
  }: Todo): object | null => {
    const [list, parent] = [
      lists.find((each) => each.id === listId),
      todos.find((each) => each.id === parentId),
    ];
    return typed('Todo', {
      id,
      title,
      notes,
      completed: false,
      priority,
      tags,
      version,
      due: typed('Due', due && { date: due.date, time: due.time, timeZone: due.timeZone }),
      recurrence: typed('Recurrence', recurrence && { rule: recurrence.rule, from: recurrence.from }),
      list: typed('TodoList', list && { id: list.id, name: list.name }),
      parent: typed('Todo', parent && { id: parent.id, title: parent.title }),
      subtasks: todos
        .filter((each) => each.parentId === id)
        .map((each) => typed('Todo', { id: each.id, completed: each.completedAt !== null })),
    });
  };
  const nodes = todos
    .filter(({ completedAt }) => completedAt === null)
    .slice(0, 50)
    .map(node);
  const variables = { filter: { completed: false }, orderBy: 'POSITION', first: 50 };
  return call(token, APP_QUERY, variables, {
    todos: typed('TodoConnection', { nodes, pageInfo: typed('PageInfo', PAGE_INFO) }),
  });
}

function createCall({ token }: Account): Call {
  const title = 'Water the plants';
  return call(
    token,
    `mutation create($input: CreateTodoInput!) { createTodo(input: $input) ${FIELDS} }`,
    { input: { title } },
    written('createTodo', '[\\da-f-]{36}', title),
  );
}

function updateCall({ token, todos }: Account, title: string): Call {
  const { id } = todos[3] as Todo;
  const query = `mutation update($id: ID!, $input: UpdateTodoInput!) { updateTodo(id: $id, input: $input) ${FIELDS} }`;
  return call(token, query, { id, input: { title } }, written('updateTodo', id, title));
}

export function callsOf(workload: Workload, accounts: readonly Account[], hasDirective = false): Call[] {
  const [plain, organised] = [accounts.filter(({ lists }) => !lists), accounts.filter(({ lists }) => lists)];
  const calls = {
    todo: () => plain.map(({ token, todos }, index) => todoCall(token, todos[index % todos.length] as Todo)),
    page: () => plain.map((account) => pageCall(account, hasDirective)),
    app: () => organised.map(appCall),
    create: () => plain.map(createCall),
    // Two titles take turns, so that each call is a change.
    update: () =>
      ['Oil the gate', 'Oil the front gate'].flatMap((title) =>
        organised.map((account) => updateCall(account, title)),
      ),
  } satisfies Record<Workload, () => Call[]>;
  return calls[workload]();
}
