import { CONTENT, type Desk } from './desk.js';

const FIELDS = `${CONTENT} version assignee { id }`;
const CHANGES = `query ($since: String, $first: Int!) { todoChanges(since: $since, first: $first) {
  reset todos { ${FIELDS} } removedTodoIds lists { id } cursor hasMore } }`;

/** A client that knows only what `todoChanges` has told it. */
export class Follower {
  readonly held = new Map<string, any>();
  lists: string[] = [];
  resets = 0;
  since: string | undefined;

  async step({ client }: Desk, first = 200) {
    const changes = await client.run(CHANGES, { since: this.since, first });
    if (changes.reset) this.held.clear();
    for (const todo of changes.todos) this.held.set(todo.id, todo);
    for (const id of changes.removedTodoIds) this.held.delete(id);
    [this.since, this.lists, this.resets] = [
      changes.cursor,
      changes.lists.map(({ id }: any) => id),
      this.resets + Number(changes.reset),
    ];
    return changes;
  }

  async expectToCatchUp(desk: Desk, resets: number, first?: number) {
    while ((await this.step(desk, first)).hasMore);
    const inOrder = [...this.held.values()].sort((a, b) => a.position - b.position || (a.id < b.id ? -1 : 1));
    expect([inOrder, this.resets]).toEqual([await desk.all(FIELDS), resets]);
  }
}
