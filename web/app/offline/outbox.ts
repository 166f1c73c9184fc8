import type { ApolloClient } from '@apollo/client';
import { codeOf, firstOf } from '../apollo/errors.js';
import { createStore } from '../ui/store.js';
import { type Change, documentOf } from './changes.js';
import { Kept } from './device.js';
import type { Replica } from './replica.js';

/** Sending the same again won't help with these. */
const REFUSALS: readonly unknown[] = [
  'BAD_USER_INPUT',
  'NOT_FOUND',
  'FORBIDDEN',
  'CONFLICT',
  'LIMIT_EXCEEDED',
  'GRAPHQL_VALIDATION_FAILED',
];
const BOTH_CHANGED = { message: 'Someone changed the notes while you did.' };

/** The changes that the server has yet to take, in their order. All of a user's tabs share them. */
export class Outbox {
  readonly changes = createStore<readonly Change[]>([]);
  /** Why they are waiting, if they are. */
  readonly obstacle = createStore<unknown>(undefined);
  private readonly kept: Kept<Change[]>;
  private readonly tabs: BroadcastChannel;
  private sending: Promise<void> = Promise.resolve();

  constructor(
    private readonly client: ApolloClient,
    private readonly replica: Replica,
    userId: string,
  ) {
    this.kept = new Kept(userId, 'outbox');
    this.tabs = new BroadcastChannel(`strata ${userId}`);
    this.tabs.onmessage = (): void => void this.reread();
    void this.reread();
  }

  async add(changes: readonly Change[]): Promise<void> {
    this.changes.set([...this.changes.get(), ...changes]);
    await this.edit((all) => [...all, ...changes]);
  }

  /** With nothing, it is dropped. */
  replace(id: string, ...next: Change[]): Promise<void> {
    return this.edit((all) => all.flatMap((change) => (change.id === id ? next : change)));
  }

  /** Sends what is waiting, and catches up. One tab does so at a time, where the browser has locks. */
  sync(): Promise<void> {
    const send = (): Promise<void> =>
      this.sendAll().then(() => this.obstacle.set(undefined), this.obstacle.set);
    this.sending = this.sending.then(() =>
      'locks' in navigator ? navigator.locks.request(this.tabs.name, send) : send(),
    );
    return this.sending;
  }

  clear(): Promise<void> {
    return this.kept.clear();
  }

  close(): void {
    this.tabs.onmessage = null;
  }

  private async sendAll(): Promise<void> {
    if (!navigator.onLine) throw new Error('Offline');
    const next = async (): Promise<Change | undefined> =>
      (await this.kept.read())?.find(({ isSent, refusal }) => !isSent && !refusal);
    for (let change = await next(); change; change = await next())
      await this.replace(change.id, { ...change, ...(await this.send(change)) });
    // A change stays on show until the replica has it.
    const sent = new Set((await this.kept.read())?.filter(({ isSent }) => isSent).map(({ id }) => id));
    await this.replica.catchUp();
    if (sent.size > 0) await this.edit((all) => all.filter(({ id }) => !sent.has(id)));
  }

  private async send(change: Change): Promise<Pick<Change, 'isSent' | 'refusal' | 'theirNotes'>> {
    const theirNotes = await this.rivalNotes(change);
    if (theirNotes !== undefined) return { refusal: BOTH_CHANGED, theirNotes };
    try {
      await this.client.mutate({
        mutation: documentOf(change),
        variables: { operationId: change.id, ...change.variables },
        fetchPolicy: 'no-cache',
      });
    } catch (error) {
      if (!REFUSALS.includes(codeOf(error))) throw error;
      const isMoot = codeOf(error) === 'NOT_FOUND' && (change.kind === 'undo' || change.kind === 'remove');
      if (!isMoot) return { refusal: firstOf(error) };
    }
    return { isSent: true };
  }

  /** An edit names only the fields that it changes, so only the notes can lose somebody's writing. */
  private async rivalNotes(change: Change): Promise<string | undefined> {
    if (change.kind !== 'update' || change.oldNotes === undefined) return undefined;
    await this.replica.catchUp();
    const notes = this.replica.snapshot.get()?.todos.get(change.variables.id)?.notes;
    return notes === change.oldNotes || notes === change.variables.input.notes ? undefined : notes;
  }

  private async edit(next: (changes: Change[]) => Change[]): Promise<void> {
    await this.kept.change((all = []) => next(all));
    this.tabs.postMessage(null);
    this.changes.set((await this.kept.read()) ?? []);
  }

  private async reread(): Promise<void> {
    const ids = new Set((await this.kept.read())?.map(({ id }) => id));
    if (this.changes.get().some(({ id }) => !ids.has(id)))
      await this.replica.catchUp().catch(() => undefined);
    this.changes.set((await this.kept.read()) ?? []);
  }
}
