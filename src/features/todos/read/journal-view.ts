import { ok } from 'neverthrow';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import type { Permissions } from '../model/permissions.js';
import type { TodoAccess } from './todo-access.js';
import { START_OVER, type JournalEntry } from '../model/journal-entry.js';
import type { JournalRepository } from '../ports/journal.repository.js';
import type { TodoId } from '../model/todo.js';
import type { JournalPlace } from './sync-cursor.js';

export type Places = Readonly<Record<string, JournalPlace>>;

/** The journals that one user follows, as far as they reached at one moment. */
export class JournalView {
  private constructor(
    private readonly journals: JournalRepository,
    readonly permissions: Permissions,
    readonly heads: Places,
  ) {}

  /** The grants are read after the heads. So a list that the user had joined by a head is among them. */
  static open(journals: JournalRepository, access: TodoAccess, actor: Actor): Stored<JournalView> {
    const headOf = (owner: UserId): Stored<JournalPlace> =>
      journals.head(owner).map(({ number, entryId }) => ({ number, entryId }));
    return steps(undefined, async function* () {
      const heads = { [actor.id]: yield* headOf(actor.id) };
      const permissions = yield* access.permissionsOf(actor);
      if (permissions.grants.length === 0) return ok(new JournalView(journals, permissions, heads));
      for (const { ownerId } of permissions.scopes) heads[ownerId] ??= yield* headOf(ownerId);
      return ok(new JournalView(journals, yield* access.permissionsOf(actor), heads));
    });
  }

  /** A cursor's places, less the journals that it no longer follows. One that is new starts where the user joined. */
  resume(places: Places): Places {
    const resumed = Object.keys(this.heads).map((owner): [string, JournalPlace] => {
      const joined = this.permissions.grants
        .filter(({ ownerId }) => ownerId === owner)
        .map(({ since }) => since);
      return [owner, places[owner] ?? { number: joined.length > 0 ? Math.min(...joined) : 0, entryId: null }];
    });
    return Object.fromEntries(resumed);
  }

  isBehind(places: Places): boolean {
    return Object.entries(this.heads).some(([owner, head]) => (places[owner]?.number ?? 0) < head.number);
  }

  /** Up to `limit` of the entries that follow. Undefined if a journal does not go on from its place. */
  after(places: Places, limit: number): Stored<JournalEntry[] | undefined> {
    return steps(this, async function* () {
      const entries: JournalEntry[] = [];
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
        ({ ownerId, fields }) => ownerId === this.permissions.id && fields.includes(START_OVER),
      );
      return ok(isVoid ? undefined : entries);
    });
  }

  /** The todo that an entry is about, if that is any concern of the user's. */
  todoOf(entry: JournalEntry): TodoId | null {
    const since = entry.ownerId === this.permissions.id ? 0 : this.permissions.grantAt(entry)?.since;
    return entry.number > (since ?? Infinity) ? entry.todoId : null;
  }
}
