import type { UserId } from '../../platform/identity/actor.js';
import type { Instant } from '../../platform/time/clock.js';
import type { Grant } from '../todos/index.js';

/** An invitation, and once it is accepted, a grant. */
export interface Membership extends Grant {
  readonly invitedAt: Instant;
  readonly acceptedAt: Instant | null;
}

/** A list has at most this many members beside its owner. Those who are invited count too. */
export const MAX_MEMBERS = 100;
/** A user may have sent this many open invitations, and been sent as many. */
export const MAX_INVITATIONS = 200;
/** One sender may have this many open invitations to one user, which leaves room for other senders. */
export const MAX_INVITATIONS_PER_SENDER = 20;
/** A user may join this many lists, as a page of todos reads them all in one statement. */
export const MAX_JOINED = 200;

export function isAccepted({ acceptedAt }: Membership): boolean {
  return acceptedAt !== null;
}

/** Counts a user's open invitations by sender. None counts past their share, whatever is stored. */
export function openBySender(received: readonly Membership[]): Map<UserId, number> {
  const counts = new Map<UserId, number>();
  for (const { ownerId } of received.filter((member) => !isAccepted(member)))
    counts.set(ownerId, Math.min((counts.get(ownerId) ?? 0) + 1, MAX_INVITATIONS_PER_SENDER));
  return counts;
}

/** Sorts members by how long they have been in, and then those who are invited. */
export function bySeniority(a: Membership, b: Membership): number {
  const joined = ({ acceptedAt }: Membership): number => acceptedAt ?? Number.MAX_SAFE_INTEGER;
  return (
    joined(a) - joined(b) ||
    a.since - b.since ||
    a.invitedAt - b.invitedAt ||
    (a.userId + a.listId < b.userId + b.listId ? -1 : 1)
  );
}
