// Bare node:http and prepared SQL, as a bound. It goes by an operation's name alone, and the requests of one turn of
// the event loop share a transaction.
import { createServer, type ServerResponse } from 'node:http';
import {
  createTodo,
  database,
  findTodo,
  ownerOf,
  pageOfTodos,
  RELATIONS,
  updateTodo,
} from './prepared-sql.js';
import { PORT, type Todo } from './rules.js';

interface Variables {
  id: string;
  input: { title: string };
}

function flat({ id, title, notes, completed, priority, version, createdAt, updatedAt }: Todo): object {
  return {
    id,
    title,
    notes,
    completed,
    priority,
    version,
    createdAt: createdAt.toISOString(),
    updatedAt: updatedAt.toISOString(),
  };
}

function appPage(owner: string): object {
  const { nodes, pageInfo } = pageOfTodos(owner, 50, true);
  const [lists, parents, subtasks] = [
    RELATIONS.list(owner, nodes),
    RELATIONS.parent(owner, nodes),
    RELATIONS.subtasks(owner, nodes),
  ];
  const shown = (
    { id, title, notes, completed, priority, tags, version, due, recurrence }: Todo,
    index: number,
  ): object => {
    const [list, parent, repeat] = [
      lists[index],
      parents[index],
      recurrence as { rule: string; from: string } | null,
    ];
    return {
      id,
      title,
      notes,
      completed,
      priority,
      tags,
      version,
      due: due && Object.assign(due, { __typename: 'Due' }),
      recurrence: repeat && { rule: repeat.rule, from: repeat.from, __typename: 'Recurrence' },
      list: list && { id: list.id, name: list.name, __typename: 'TodoList' },
      parent: parent && { id: parent.id, title: parent.title, __typename: 'Todo' },
      subtasks: subtasks[index]?.map((subtask) => ({
        id: subtask.id,
        completed: subtask.completed,
        __typename: 'Todo',
      })),
      __typename: 'Todo',
    };
  };
  return {
    nodes: nodes.map(shown),
    pageInfo: { ...pageInfo, __typename: 'PageInfo' },
    __typename: 'TodoConnection',
  };
}

const OPERATIONS: Record<string, (owner: string, variables: Variables) => object> = {
  todo(owner, { id }) {
    const todo = findTodo(owner, id);
    return { todo: todo && flat(todo) };
  },
  page(owner) {
    const { nodes, pageInfo } = pageOfTodos(owner, 50);
    return { todos: { nodes: nodes.map(flat), pageInfo } };
  },
  Todos: (owner) => ({ todos: appPage(owner) }),
  create: (owner, { input }) => ({ createTodo: flat(createTodo(owner, input.title)) }),
  update: (owner, { id, input }) => ({ updateTodo: flat(updateTodo(owner, id, input.title)) }),
};

const waiting: { response: ServerResponse; body: string }[] = [];

function answer({ response, body }: (typeof waiting)[number]): string {
  try {
    const { operationName, variables } = JSON.parse(body) as { operationName: string; variables: Variables };
    return JSON.stringify({
      data: OPERATIONS[operationName]?.(ownerOf(response.req.headers.authorization), variables),
    });
  } catch (error) {
    return JSON.stringify({ errors: [{ message: String(error) }] });
  }
}

const answerAll = database.transaction((requests: typeof waiting) => requests.map(answer));

function flush(): void {
  const requests = waiting.splice(0);
  for (const [index, reply] of answerAll(requests).entries())
    requests[index]?.response.setHeader('content-type', 'application/json').end(reply);
}

createServer((request, response) => {
  let body = '';
  request.setEncoding('utf8').on('data', (chunk: string) => (body += chunk));
  request.on('end', () => waiting.push({ response, body }) === 1 && setImmediate(flush));
}).listen(PORT, '127.0.0.1');
