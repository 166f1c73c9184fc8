import { DAY_MS } from '../../../platform/time/clock.js';
import { factOf, FACTS, FIRST_DIFFICULTY, isInTables, mirrorOf, TABLES } from './facts.js';
import { FLUENT_MILLISECONDS, typicalTime } from './fluency.js';
import { chanceOf } from './knowledge.js';
import type { Situation } from './selector.js';

/** Describes a fact that the selector could ask next. */
export interface Candidate {
  readonly fact: number;
  readonly chance: number;
  readonly difficulty: number;
  /** Counts the turns since the fact or its mirror was answered, and is Infinity if neither was. */
  readonly turnsAgo: number;
  readonly daysAgo: number;
  readonly wasMissed: boolean;
  /** Misses and successes are counted over both orders of the factors. */
  readonly misses: number;
  readonly successes: number;
  /** Says whether the fact has been asked more often than its mirror. */
  readonly isAhead: boolean;
  readonly isSlow: boolean;
  /** Counts how many of the last few questions had one of this fact's factors. */
  readonly echoes: number;
}

const ECHO_TURNS = 3;

/** Lists the facts in the allowed tables, except the last question and its mirror. */
export function candidatesFor({ knowledge: known, previous, now, tables = [] }: Situation): Candidate[] {
  const last = previous && factOf(previous);
  const recentFacts = FACTS.filter(
    ({ valueA, valueB }, fact) =>
      valueA <= valueB && known.turns - (known.facts[fact]?.turn ?? -Infinity) < ECHO_TURNS,
  );
  const recentUses = Array.from(
    { length: TABLES + 1 },
    (_, table) => recentFacts.filter((asked) => isInTables(asked, [table])).length,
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
      echoes: Math.max(recentUses[factors.valueA] ?? 0, recentUses[factors.valueB] ?? 0),
    });
  }
  return candidates;
}
