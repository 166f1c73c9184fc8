import { TEST_PASSWORD, type GraphqlReply } from '../../src/testing/index.js';
import type { Dice } from './dice.js';
import { idNumber } from './replica.js';

export type Variables = Record<string, any>;

export interface Person {
  id: string;
  alias: string;
  password: string;
  /** Unset once it has been refused. */
  token?: number;
}

export interface Step {
  readonly actor?: Person;
  readonly name: string;
  readonly variables: Variables;
}

export const ADMIN_ID = idNumber(1);

/** What the users have learnt from the model's replies, for later operations to refer to. */
export class World {
  people: Person[] = [{ id: ADMIN_ID, alias: 'admin', password: TEST_PASSWORD }];
  readonly files: { format: string; text: string }[] = [];
  readonly cursors: string[] = [];
  readonly classes: { id: string; joinCode: string }[] = [];
  readonly syncCursors: { by?: Person; cursor: string }[] = [];
  readonly invitations: { to?: Person; id: string }[] = [];
  /** The steps that had an operation id, to be sent again. */
  readonly retries: Step[] = [];
  readonly solutions = new Map<string, number>();
  private readonly seen = new Map<string, { type: string; by?: Person; deleted?: boolean }>();

  constructor(readonly dice: Dice) {}

  /** Mostly a recent one of the actor's own. Otherwise it is foreign, deleted, of another type or malformed. */
  id(type: string, actor: Person | undefined): string {
    const { dice } = this;
    const all = [...this.seen].map(([id, facts]) => ({ id, ...facts }));
    if (type === 'TrashedTodo') {
      const gone = all.filter((entry) => entry.type === 'Todo' && entry.deleted && entry.by === actor);
      if (gone.length > 0) return dice.pick(gone).id;
    }
    const ofType = all.filter((entry) => entry.type === type);
    const own = ofType.filter(({ by, deleted }) => by === actor && !deleted);
    const pool = dice.chance(0.88)
      ? own.slice(type === 'Todo' ? -12 : -2)
      : dice.pick([ofType, ofType.filter(({ deleted }) => deleted), all, []]);
    if (pool.length === 0)
      return dice.pick(['', '7', 'not-an-id', `${ADMIN_ID}0`, 'a\0b', idNumber(2 ** 40)]);
    const { id } = dice.pick(pool);
    return dice.chance(0.05) ? id.toUpperCase() : id;
  }

  learn(step: Step, { data, errors }: GraphqlReply) {
    const { actor, name, variables } = step;
    if (actor && name !== 'signIn' && errors?.[0]?.extensions?.code === 'UNAUTHENTICATED') delete actor.token;
    if (errors) return;
    const value = data[name];
    this.notice(value, actor);
    if (name === 'signUp') this.people.push({ ...value.user, password: variables.input.password });
    const subject = this.people.find(({ id }) => id === (value?.user ?? value)?.id);
    if (subject && value.token !== undefined) subject.token = value.token;
    if (subject && variables.newPassword) subject.password = variables.newPassword;
    if (subject && name === 'updateUser') subject.alias = value.alias;
    if (name === 'todoChanges') this.syncCursors.push({ by: actor, cursor: value.cursor });
    if (name === 'shareTodoList')
      this.invitations.push({
        to: this.people.find(({ alias }) => alias.toUpperCase() === variables.alias),
        id: value.id,
      });
    if (name !== 'undo' && variables.operationId) {
      this.seen.set(variables.operationId, { type: 'Operation', by: actor });
      this.retries.push(step);
    }
    if (name === 'exportTodos' && value.length < 5000)
      this.files.push({ format: variables.format, text: value });
    if (name.startsWith('delete')) {
      this.seen.set(value, { type: name.slice('delete'.length), by: actor, deleted: true });
      this.people = this.people.filter(({ id }) => id !== value);
    }
  }

  private notice(value: any, by: Person | undefined) {
    if (typeof value !== 'object' || value === null) return;
    const { __typename: type, id } = value;
    // Both players know a game, and it is the concern of whoever is to move.
    const mover = type === 'Game' && value.turn && value[value.turn.toLowerCase()]?.id;
    if (mover) this.seen.set(id, { type, by: this.people.find((person) => person.id === mover) });
    else if (type && id && type !== 'Player' && !this.seen.has(id)) this.seen.set(id, { type, by });
    if (type === 'Challenge') this.solutions.set(id, value.valueA * value.valueB);
    if (value.joinCode) this.classes.push(value);
    if (value.endCursor) this.cursors.push(value.endCursor);
    for (const inner of Object.values(value)) this.notice(inner, by);
  }
}
