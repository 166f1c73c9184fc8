import { DAY_MS } from '../../../platform/time/clock.js';
import { factOf, FACTS, FIRST_DIFFICULTY, isInTables, mirrorOf, TABLES } from './facts.js';
import { FLUENT_MILLISECONDS, typicalTime } from './fluency.js';
import { chanceOf } from './knowledge.js';
import type { Situation } from './selector.js';

/** What a selector may want to know of a fact that it could ask. */
export interface Candidate {
  readonly fact: number;
  readonly chance: number;
  readonly difficulty: number;
  /** Since it or its mirror was last answered. Infinity if never. */
  readonly turnsAgo: number;
  readonly daysAgo: number;
  readonly wasMissed: boolean;
  /** In either order. */
  readonly misses: number;
  readonly successes: number;
  /** It has been asked more often than its mirror. */
  readonly isAhead: boolean;
  readonly isSlow: boolean;
  /** In how many of the last few questions one of its factors was. */
  readonly echoes: number;
}

const ECHO_TURNS = 3;

/** All that are in the tables, but for the last question and its mirror. */
export function candidatesFor({ knowledge: known, previous, now, tables = [] }: Situation): Candidate[] {
  const last = previous && factOf(previous);
  const lately = FACTS.filter(
    ({ valueA, valueB }, fact) =>
      valueA <= valueB && known.turns - (known.facts[fact]?.turn ?? -Infinity) < ECHO_TURNS,
  );
  const heard = Array.from(
    { length: TABLES + 1 },
    (_, table) => lately.filter((asked) => isInTables(asked, [table])).length,
  );
  const candidates: Candidate[] = [];
  for (const [fact, factors] of FACTS.entries()) {
    const [record, mirror] = [known.facts[fact], known.facts[mirrorOf(fact)]];
    if (
      record?.turn === known.turns ||
      fact === last ||
      mirrorOf(fact) === last ||
      !isInTables(factors, tables)
    )
      continue;
    const both = (count: 'attempts' | 'correct'): number =>
      (record?.[count] ?? 0) + (mirror === record ? 0 : (mirror?.[count] ?? 0));
    candidates.push({
      fact,
      chance: chanceOf(known, fact, now),
      difficulty: FIRST_DIFFICULTY[fact] ?? 0,
      turnsAgo: record ? known.turns - record.turn : Infinity,
      daysAgo: record ? Math.max(0, now - record.seenAt) / DAY_MS : Infinity,
      wasMissed: record?.wasRight === false,
      misses: both('attempts') - both('correct'),
      successes: both('correct'),
      isAhead: (record?.attempts ?? 0) > (mirror?.attempts ?? 0),
      isSlow: (typicalTime(record?.times) ?? 0) > FLUENT_MILLISECONDS,
      echoes: Math.max(heard[factors.valueA] ?? 0, heard[factors.valueB] ?? 0),
    });
  }
  return candidates;
}
