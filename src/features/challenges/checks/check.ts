import { z } from 'zod';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Id } from '../../../platform/random/ids.js';
import type { Random } from '../../../platform/random/random.js';
import { integer } from '../../../platform/text/validation.js';
import { solutionOf } from '../challenge.js';
import { type Factors, isInTables, TABLES } from '../model/facts.js';
import { FLUENT_MILLISECONDS } from '../model/fluency.js';

export type CheckId = Id<'check'>;

export const CHECK_QUESTIONS = 25;
/** This many checks are listed. Older ones that were never handed in are deleted. */
export const RECENT_CHECKS = 20;

export interface CheckQuestion extends Factors {
  readonly answer?: number | null;
  readonly correct?: boolean;
}

export interface Check {
  readonly ownerId: UserId;
  readonly id: CheckId;
  readonly questions: readonly CheckQuestion[];
  /** The score is null until the check is handed in. */
  readonly score: number | null;
  readonly createdAt: Instant;
}

export interface CheckAnswer {
  readonly answer?: number | null;
  readonly milliseconds: number;
}

export const answersSchema = z.object({
  answers: z
    .array(z.object({ answer: z.int32().nullish(), milliseconds: integer(0, 2 ** 31 - 1) }))
    .length(CHECK_QUESTIONS, {
      error: `Must have one for each of the ${CHECK_QUESTIONS} questions, in their order.`,
    }),
});

const HARD_TABLES = [6, 7, 8, 9, 12];
const MIDDLE_TABLES = [3, 4, 5, 11];
/** Every check has these first factors. Drawing only the rest keeps each table within England's quota. */
const ALWAYS = [...HARD_TABLES, ...HARD_TABLES, ...HARD_TABLES, ...MIDDLE_TABLES, 2, 10];
const FACTORS = Array.from({ length: TABLES - 1 }, (_, index) => index + 2);

function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  return items
    .map((item) => ({ item, place: random.next() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

/** Draws the questions of a check. No fact is asked twice, in either order of its factors. */
export function drawQuestions(random: Random): Factors[] {
  const tables = [...ALWAYS, ...shuffled([...HARD_TABLES, ...MIDDLE_TABLES], random)].slice(
    0,
    CHECK_QUESTIONS,
  );
  const questions: Factors[] = [];
  for (const valueA of tables) {
    const isFree = (valueB: number): boolean =>
      !questions.some(
        (asked) => asked.valueA * asked.valueB === valueA * valueB && isInTables(asked, [valueA]),
      );
    // Very rarely, the other tables have taken all of this one's facts.
    const valueB = shuffled(FACTORS, random).find(isFree);
    if (valueB === undefined) return drawQuestions(random);
    questions.push({ valueA, valueB });
  }
  return shuffled(questions, random);
}

export function marked(check: Check, answers: readonly CheckAnswer[]): Check {
  const questions = check.questions.map((question, index) => {
    const { answer = null, milliseconds = Infinity } = answers[index] ?? {};
    return {
      ...question,
      answer,
      correct: answer === solutionOf(question) && milliseconds <= FLUENT_MILLISECONDS,
    };
  });
  return { ...check, questions, score: questions.filter(({ correct }) => correct).length };
}
