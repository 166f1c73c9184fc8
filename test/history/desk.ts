import { randomUUID } from 'node:crypto';
import type { GraphqlClient } from '../../src/testing/index.js';
import { DOCUMENTS } from '../model/documents.js';
import { codeOf } from '../support/app.js';

/** All of a todo that an undo must give back. */
export const CONTENT =
  'id title notes priority tags position completedAt createdAt list { id } parent { id } due { date time timeZone } recurrence { rule from }';

type Variables = Record<string, unknown>;

/** One user's todos, through every field of any operation. */
export class Desk {
  constructor(readonly client: GraphqlClient) {}

  run(name: string, variables?: Variables) {
    return this.client.run(DOCUMENTS[name]!, variables);
  }

  request(name: string, variables?: Variables) {
    return this.client.request(DOCUMENTS[name]!, variables);
  }

  code(name: string, variables?: Variables) {
    return codeOf(this.request(name, variables));
  }

  /** Gives the id that the operation was sent with. */
  async named(name: string, variables: Variables) {
    const operationId = randomUUID();
    await this.run(name, { ...variables, operationId });
    return operationId;
  }

  async add(title: string, input: Variables = {}): Promise<string> {
    return (await this.run('createTodo', { input: { title, ...input } })).id;
  }

  async addList(name: string): Promise<string> {
    return (await this.run('createTodoList', { name })).id;
  }

  undo(operationId: string) {
    return this.run('undo', { operationId });
  }

  async titles(variables?: Variables): Promise<string[]> {
    return (await this.run('todos', variables)).nodes.map(({ title }: any) => title);
  }

  /** Each as its kind, title and fields. */
  async activity(variables?: Variables): Promise<string[]> {
    const { nodes } = await this.run('activity', variables);
    return nodes.map(({ kind, title, fields }: any) => `${kind} ${title ?? ''} ${fields.join()}`.trim());
  }

  async all(fields = CONTENT) {
    const query = `query ($after: String) { todos(first: 200, after: $after) { nodes { ${fields} } pageInfo { hasNextPage endCursor } } }`;
    const todos: any[] = [];
    for (let page; !page || page.pageInfo.hasNextPage; todos.push(...page.nodes))
      page = await this.client.run(query, { after: page?.pageInfo.endCursor });
    return todos;
  }
}

export const file = (text: string) => ({ file: Buffer.from(text).toString('base64') });
