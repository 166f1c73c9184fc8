import type { Instant } from '../../platform/time/clock.js';
import type { Grant } from '../todos/index.js';

/** An invitation, and once it is accepted, a grant. */
export interface Membership extends Grant {
  readonly invitedAt: Instant;
  readonly acceptedAt: Instant | null;
}

/** Beside the owner, and with those who are invited. */
export const MAX_MEMBERS = 100;
/** That one user has sent, and that one user has been sent. */
export const MAX_INVITATIONS = 200;
/** A page reads them all in one statement. */
export const MAX_JOINED = 200;

export function isAccepted({ acceptedAt }: Membership): boolean {
  return acceptedAt !== null;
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
