/** The room between two new todos: 24 moves fit into it before any neighbour has to shift. */
export const POSITION_GAP = 2 ** 24;

export interface Room {
  readonly position: number;
  /** New positions for the first few of the followers. */
  readonly shifted: readonly number[];
}

/**
 * Finds room right after `anchor`, given the positions that follow it. Gives undefined if it has to see more
 * of them, unless they are `all` that there are.
 *
 * When a gap is full, the first n followers are spread out, for the least n whose span exceeds n squared.
 * That is Dietz and Sleator's rule for keeping order in a list: a move shifts O(log n) todos on average.
 */
export function placeAfter(anchor: number, followers: readonly number[], all: boolean): Room | undefined {
  const bound = followers.findIndex((position, index) => position - anchor >= (index + 2) ** 2);
  if (bound === -1 && !all) return undefined;
  const moved = bound === -1 ? followers.length : bound;
  const step =
    bound === -1 ? POSITION_GAP : Math.floor(((followers[bound] as number) - anchor) / (moved + 2));
  return {
    position: anchor + step,
    shifted: Array.from({ length: moved }, (_, index) => anchor + step * (index + 2)),
  };
}
