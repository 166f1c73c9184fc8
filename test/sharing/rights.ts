import type { Todo } from '../../src/index.js';

type Home = Pick<Todo, 'ownerId' | 'listId'>;

const keyOf = ({ ownerId, listId }: Home) => listId ?? ownerId;

/** Who may see and write what, as plainly as it can be said. */
export class Rights {
  readonly owners = new Map<string, string>();
  /** By list and user. A role in lower case is an invitation. */
  readonly roles = new Map<string, string>();
  /** Each id and title of a todo, with the homes that it has ever had. */
  private readonly facts = new Map<string, Set<string>>();
  private readonly everIn = new Set<string>();

  role(user: string, home: Home) {
    return home.ownerId === user ? 'OWNER' : this.roles.get(`${home.listId} ${user}`);
  }

  sees = (user: string, home: Home) => ['OWNER', 'EDITOR', 'VIEWER'].includes(this.role(user, home) ?? '');
  writes = (user: string, home: Home) => ['OWNER', 'EDITOR'].includes(this.role(user, home) ?? '');

  notice(todos: Todo[], users: string[]) {
    for (const todo of todos)
      for (const fact of [todo.id, todo.title])
        this.facts.set(fact, (this.facts.get(fact) ?? new Set<string>()).add(keyOf(todo)));
    for (const user of users) for (const home of this.homesOf(user)) this.everIn.add(`${home} ${user}`);
  }

  /** The ids and titles in a reply that were never in a list that the user is in, or with `ever`, has been in. */
  leaks(user: string, reply: unknown, ever = false) {
    const homes = this.homesOf(user);
    const isKnown = (home: string) => (ever ? this.everIn.has(`${home} ${user}`) : homes.includes(home));
    const words = JSON.stringify(reply).match(/[\da-f-]{36}|title\d+/g) ?? [];
    return words.filter((word) => this.facts.has(word) && ![...this.facts.get(word)!].some(isKnown));
  }

  private homesOf(user: string) {
    const lists = [...this.owners].filter(([listId, ownerId]) =>
      this.sees(user, { ownerId, listId } as Home),
    );
    return [user, ...lists.map(([listId]) => listId)];
  }
}
