import type { UserId } from '../../../platform/identity/actor.js';

export interface Assignment {
  /** One of the rotation. */
  readonly assigneeId: UserId;
  /** Who takes turns, in their order. */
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

/** Without anyone but these users. The turn of one who goes passes to the next. */
export function among(assignment: Assignment, users: readonly UserId[]): Assignment | null {
  const assigneeId = inTurn(assignment).find((id) => users.includes(id));
  return assigneeId ? { assigneeId, rotation: assignment.rotation.filter((id) => users.includes(id)) } : null;
}
