import { MAX_LEVELS } from '../../todos/index.js';
import { type Draft, keepInNotes } from './draft.js';
import type { Warnings } from './warnings.js';

export const TOO_DEEP = `Todos nest at most ${MAX_LEVELS} levels deep, so this one has no parent`;

export function detach(draft: Draft, reason: string, warnings: Warnings): void {
  const parent = draft.parent?.content.title ?? draft.parentRef ?? '';
  draft.parent = undefined;
  keepInNotes(draft, [{ text: `Subtask of: ${parent}`, reason }], warnings);
}

/**
 * Joins each draft to its parent, wherever in the file that is. A link that is missing, circular or too deep
 * is cut. Gives each draft's level, with parents before their subtasks.
 */
export function linkParents(drafts: readonly Draft[], warnings: Warnings): Map<Draft, number> {
  const byRef = new Map(drafts.toReversed().map((draft) => [draft.ref, draft]));
  for (const draft of drafts.filter(({ parentRef }) => parentRef !== undefined)) {
    draft.parent = byRef.get(draft.parentRef);
    if (!draft.parent) detach(draft, 'Its parent is not in the file', warnings);
  }

  const levels = new Map<Draft, number>();
  for (const draft of drafts) {
    const unplaced = new Set<Draft>();
    for (let next: Draft | undefined = draft; next && !levels.has(next); next = next.parent) {
      unplaced.add(next);
      if (next.parent && unplaced.has(next.parent)) detach(next, 'It would be a subtask of itself', warnings);
    }
    for (const next of [...unplaced].reverse()) {
      if (next.parent && levels.get(next.parent) === MAX_LEVELS) detach(next, TOO_DEEP, warnings);
      levels.set(next, next.parent ? (levels.get(next.parent) as number) + 1 : 1);
    }
  }
  return levels;
}
