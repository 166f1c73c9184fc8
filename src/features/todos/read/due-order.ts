import type { Slice } from '../../../platform/paging/paging.js';
import {
  boundsOfDay,
  utcDate,
  utcMidnight,
  wallClock,
  type LocalDate,
} from '../../../calendar/wall-clock.js';
import type { Todo } from '../model/todo.js';
import { DueKind, type Range, type TodoCriteria, type TodoKey } from '../model/todo-query.js';

// An all-day todo comes before the timed ones of its day, and where its day begins depends on the user's zone.
// No stored key can hold that order. So each kind is read in its own order, and the three are merged.

type DueRanges = NonNullable<TodoCriteria['due']>;

/** This lies beyond any date, and is still an integer to both databases. */
const FAR = 2 ** 50;
const EVERY_KIND: DueRanges = Object.values(DueKind).map((kind) => ({ kind, keys: [-FAR, FAR] }));

/** Gives the ranges of keys that match the todos which are due on these dates in the user's zone. */
export function dueBetween(from: LocalDate | undefined, to: LocalDate | undefined, zone: string): DueRanges {
  return [
    { kind: DueKind.allDay, keys: [from ? utcMidnight(from) : -FAR, to ? utcMidnight(to) : FAR] },
    {
      kind: DueKind.timed,
      keys: [from ? boundsOfDay(from, zone)[0] : -FAR, to ? boundsOfDay(to, zone)[1] : FAR],
    },
  ];
}

export interface KindRead {
  readonly due: DueRanges;
  readonly slice: Slice<TodoKey>;
}

/** Gives what to read of each kind of due date, to be sure of the todos that follow a key in the merged order. */
export function readsAfter(
  ranges: DueRanges = EVERY_KIND,
  { after, limit }: Slice<TodoKey>,
  zone: string,
): KindRead[] {
  const [afterKind, afterKey] = (after ?? []) as readonly number[];
  return ranges.flatMap(({ kind, keys: [low, high] }): KindRead[] => {
    if (kind === afterKind) return [{ due: [{ kind, keys: [low, high] }], slice: { after, limit } }];
    if (afterKind === DueKind.none) return [];
    const keys: Range = [
      afterKey === undefined ? low : Math.max(low, firstKeyAfter(kind, afterKey, zone)),
      high,
    ];
    return [{ due: [{ kind, keys }], slice: { limit } }];
  });
}

/** Converts a key of the other dated kind into the first key of this kind that sorts after it. */
function firstKeyAfter(kind: DueKind, otherKey: number, zone: string): number {
  if (kind === DueKind.none) return -FAR;
  return kind === DueKind.timed
    ? boundsOfDay(utcDate(otherKey), zone)[0]
    : utcMidnight(wallClock(otherKey, zone).date) + 1;
}

/** Merges what was read of each kind. The all-day todos come first, and a stable sort keeps them so in a tie. */
export function mergeKinds(reads: readonly Todo[][], limit: number, zone: string): Todo[] {
  const starts = new Map<LocalDate, number>();
  const startOf = (date: LocalDate): number => {
    if (!starts.has(date)) starts.set(date, boundsOfDay(date, zone)[0]);
    return starts.get(date) as number;
  };
  const instant = ({ due }: Todo): number => (due ? (due.at ?? startOf(due.date)) : FAR);
  return reads
    .flat()
    .sort((a, b) => instant(a) - instant(b))
    .slice(0, limit);
}
