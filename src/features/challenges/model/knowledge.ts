import { DAY_MS, type Instant } from '../../../platform/time/clock.js';
import { factorsOf, FIRST_DIFFICULTY, mirrorOf, TABLES } from './facts.js';
import { credibleTime, TIMES_KEPT } from './fluency.js';

/** Records a learner's history with one fact. It counts first attempts in this order of factors only. */
export interface FactRecord {
  readonly attempts: number;
  readonly correct: number;
  /** The rating is in logits, and is added to the learner's skill and the two tables' ratings. */
  readonly rating: number;
  /** `seenAt`, `turn` and `wasRight` describe the last answer to the fact or its mirror. */
  readonly seenAt: Instant;
  readonly turn: number;
  readonly wasRight: boolean;
  /** Holds the milliseconds of the latest right answers that were timed, oldest first. */
  readonly times?: readonly number[];
}

/** Estimates what a learner knows. It is stored as JSON, so add only optional fields and redefine none. */
export interface Knowledge {
  /** Counts the answers that the estimate rests on. */
  readonly turns: number;
  readonly skill: number;
  readonly tables: readonly number[];
  readonly facts: Readonly<Record<number, FactRecord>>;
  /** Holds the latest answers, oldest first, as 1 for right and 0 for wrong. */
  readonly recent: readonly number[];
}

export const NO_KNOWLEDGE: Knowledge = {
  turns: 0,
  skill: 0,
  tables: Array<number>(TABLES).fill(0),
  facts: {},
  recent: [],
};

const MASTERED = 0.9;

// These constants were tuned with `npm run simulate` and `npm run replay`. The steps and gains are in logits.
const RECENT_ANSWERS = 40;
const TABLE_STEP = 0.09;
const FACT_STEP = 1.1;
const FACT_TIME_STEP = 0.6;
/** Each answer also teaches: the solution is shown after a miss, and recalling it strengthens it. */
const PRACTICE_GAIN = 0.15;
const MIRROR_SHARE = 0.8;
const FORGETTING = 0.4;
const MAX_TIME_SURPRISE = 2.5;

/** Follows MatMat's rule: a new learner's skill moves in large steps, and later in small ones. */
function skillSteps(turns: number): { byAnswer: number; byTime: number } {
  return {
    byAnswer: Math.max(1.3 / (1 + 0.08 * turns), 0.04),
    byTime: Math.max(0.9 / (1 + 0.8 * turns), 0.005),
  };
}

/** Measures how far a right answer's speed beats the estimate. 3 s implies a chance of 97%, 10 s 86%. */
function timeSurprise(milliseconds: number, logit: number): number {
  const implied = 3.5 + 1.4 * Math.log(3000 / milliseconds);
  return Math.max(-MAX_TIME_SURPRISE, Math.min(implied - logit, MAX_TIME_SURPRISE));
}

function logitOf(knowledge: Knowledge, fact: number, now: Instant): number {
  const { valueA, valueB } = factorsOf(fact);
  const tables = (knowledge.tables[valueA - 1] ?? 0) + (knowledge.tables[valueB - 1] ?? 0);
  return knowledge.skill + tables + retained(knowledge, fact, now) - (FIRST_DIFFICULTY[fact] ?? 0);
}

/** Estimates the chance of a right answer now, as a logistic function of skill minus difficulty. */
export function chanceOf(knowledge: Knowledge, fact: number, now: Instant): number {
  return 1 / (1 + Math.exp(-logitOf(knowledge, fact, now)));
}

/** A fact fades with the logarithm of the days since it was seen, more slowly the more often it was right. */
function retained({ facts }: Knowledge, fact: number, now: Instant): number {
  const record = facts[fact];
  if (!record) return 0;
  const days = Math.max(0, now - record.seenAt) / DAY_MS;
  const successes = record.correct + (facts[mirrorOf(fact)]?.correct ?? 0);
  return record.rating - (FORGETTING * Math.log1p(days)) / Math.sqrt(1 + successes);
}

/** Updates the estimate as Elo does: skill, both tables, the fact and its mirror move by the surprise. */
export function learn(
  knowledge: Knowledge,
  fact: number,
  isRight: boolean,
  now: Instant,
  milliseconds?: number | null,
): Knowledge {
  const { valueA, valueB } = factorsOf(fact);
  const surprise = Number(isRight) - chanceOf(knowledge, fact, now);
  const time = isRight ? credibleTime(milliseconds) : undefined;
  const speedSurprise = time === undefined ? 0 : timeSurprise(time, logitOf(knowledge, fact, now));
  const step = FACT_STEP * surprise + FACT_TIME_STEP * speedSurprise + PRACTICE_GAIN;
  const { byAnswer, byTime } = skillSteps(knowledge.turns);
  const turn = knowledge.turns + 1;

  const updated = (target: number, share: number, asked: boolean): FactRecord => {
    const { attempts = 0, correct = 0, times: earlier } = knowledge.facts[target] ?? {};
    const times = asked && time !== undefined ? [...(earlier ?? []), time].slice(-TIMES_KEPT) : earlier;
    return {
      attempts: attempts + Number(asked),
      correct: correct + Number(asked && isRight),
      rating: rounded(retained(knowledge, target, now) + share * step),
      seenAt: now,
      turn,
      wasRight: isRight,
      ...(times && { times }),
    };
  };
  return {
    turns: turn,
    skill: rounded(knowledge.skill + byAnswer * surprise + byTime * speedSurprise),
    tables: knowledge.tables.map((rating, index) =>
      index === valueA - 1 || index === valueB - 1 ? rounded(rating + TABLE_STEP * surprise) : rating,
    ),
    facts: {
      ...knowledge.facts,
      [mirrorOf(fact)]: updated(mirrorOf(fact), MIRROR_SHARE, false),
      [fact]: updated(fact, 1, true),
    },
    recent: [...knowledge.recent, Number(isRight)].slice(-RECENT_ANSWERS),
  };
}

/** A fact is mastered if its estimate is high and its last answer, in either order, was right. */
export function isMastered(knowledge: Knowledge, fact: number, now: Instant): boolean {
  return knowledge.facts[fact]?.wasRight === true && chanceOf(knowledge, fact, now) >= MASTERED;
}

export function hasMasteredATable(knowledge: Knowledge, now: Instant): boolean {
  const range = Array.from({ length: TABLES }, (_, index) => index);
  return range.some((row) => range.every((column) => isMastered(knowledge, row * TABLES + column, now)));
}

/** Rounds to three decimals, which keeps the stored JSON short. */
function rounded(logit: number): number {
  return Math.round(logit * 1000) / 1000;
}
