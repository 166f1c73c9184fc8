import type { UserId } from '../../../platform/identity/actor.js';

export interface Assignment {
  /** The one of the rotation whose turn it is. */
  readonly assigneeId: UserId;
  /** The people who take turns, in the order of their turns. */
  readonly rotation: readonly UserId[];
}

export function assignmentOf(userIds: readonly UserId[]): Assignment | null {
  const [assigneeId] = userIds;
  return assigneeId ? { assigneeId, rotation: [...new Set(userIds)] } : null;
}

function inTurn({ assigneeId, rotation }: Assignment): UserId[] {
  const turn = rotation.indexOf(assigneeId);
  return [...rotation.slice(turn), ...rotation.slice(0, turn)];
}

export function passedOn(assignment: Assignment): Assignment {
  return { ...assignment, assigneeId: inTurn(assignment)[1] ?? assignment.assigneeId };
}

/** Gives the turn back to whoever had it. If that is unknown, or they have left, it goes to the one before. */
export function passedBack(assignment: Assignment, earlier: UserId | null): Assignment {
  const assigneeId = assignment.rotation.find((id) => id === earlier) ?? inTurn(assignment).at(-1);
  return { ...assignment, assigneeId: assigneeId ?? assignment.assigneeId };
}

/** Keeps only these users in the rotation. The turn of someone who is dropped passes to the next. */
export function among(assignment: Assignment, users: readonly UserId[]): Assignment | null {
  const assigneeId = inTurn(assignment).find((id) => users.includes(id));
  return assigneeId ? { assigneeId, rotation: assignment.rotation.filter((id) => users.includes(id)) } : null;
}
