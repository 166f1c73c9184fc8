import { ok } from 'neverthrow';
import type { Actor, UserId } from '../../../platform/core/actor.js';
import { steps, type Stored } from '../../../platform/core/results.js';
import type { Reach } from '../access/reach.js';
import type { TodoAccess } from '../access/todo-access.js';
import { START_OVER, type Entry } from '../history/entry.js';
import type { JournalRepository } from '../history/journal.repository.js';
import type { TodoId } from '../todo.js';
import type { JournalPlace } from './sync-cursor.js';

export type Places = Readonly<Record<string, JournalPlace>>;

/** The journals that one user follows, as far as they reached at one moment. */
export class JournalView {
  private constructor(
    private readonly journals: JournalRepository,
    readonly reach: Reach,
    readonly heads: Places,
  ) {}

  /** The grants are read after the heads. So a list that the user had joined by a head is among them. */
  static open(journals: JournalRepository, access: TodoAccess, actor: Actor): Stored<JournalView> {
    const headOf = (owner: UserId): Stored<JournalPlace> =>
      journals.head(owner).map(({ number, entryId }) => ({ number, entryId }));
    return steps(undefined, async function* () {
      const heads = { [actor.id]: yield* headOf(actor.id) };
      const reach = yield* access.reachOf(actor);
      if (reach.grants.length === 0) return ok(new JournalView(journals, reach, heads));
      for (const { ownerId } of reach.scopes) heads[ownerId] ??= yield* headOf(ownerId);
      return ok(new JournalView(journals, yield* access.reachOf(actor), heads));
    });
  }

  /** A cursor's places, less the journals that it no longer follows. One that is new starts where the user joined. */
  resume(places: Places): Places {
    const resumed = Object.keys(this.heads).map((owner): [string, JournalPlace] => {
      const joined = this.reach.grants.filter(({ ownerId }) => ownerId === owner).map(({ since }) => since);
      return [owner, places[owner] ?? { number: joined.length > 0 ? Math.min(...joined) : 0, entryId: null }];
    });
    return Object.fromEntries(resumed);
  }

  isBehind(places: Places): boolean {
    return Object.entries(this.heads).some(([owner, head]) => (places[owner]?.number ?? 0) < head.number);
  }

  /** Up to `limit` of the entries that follow. Undefined if a journal does not go on from its place. */
  after(places: Places, limit: number): Stored<Entry[] | undefined> {
    return steps(this, async function* () {
      const entries: Entry[] = [];
      for (const [owner, { number, entryId }] of Object.entries(places)) {
        const head = this.heads[owner] as JournalPlace;
        const wanted = Math.min(head.number - number, limit - entries.length);
        const read =
          number < head.number
            ? yield* this.journals.entries(owner as UserId, [number, number + wanted])
            : [];
        // The place's own entry may have been swept, though all after it are there.
        const own = number === head.number ? head.entryId : read.find((entry) => entry.number === number)?.id;
        const later = read.filter((entry) => entry.number > number);
        if ((entryId !== null && (own ?? entryId) !== entryId) || later.length !== wanted)
          return ok(undefined);
        entries.push(...later);
      }
      const isVoid = entries.some(
        ({ ownerId, fields }) => ownerId === this.reach.id && fields.includes(START_OVER),
      );
      return ok(isVoid ? undefined : entries);
    });
  }

  /** The todo that an entry is about, if that is any concern of the user's. */
  todoOf(entry: Entry): TodoId | null {
    const since = entry.ownerId === this.reach.id ? 0 : this.reach.grantAt(entry)?.since;
    return entry.number > (since ?? Infinity) ? entry.todoId : null;
  }
}
