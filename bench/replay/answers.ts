import { parse } from 'csv-parse/sync';
import { z } from 'zod';
import { factOf, TABLES } from '../../src/features/challenges/model/facts.js';
import type { Instant } from '../../src/platform/time/clock.js';

const factor = z.coerce.number().int().min(1).max(TABLES);
const rowSchema = z.object({
  learner: z.string(),
  hours_since_first: z.coerce.number().default(0),
  a: factor,
  b: factor,
  correct: z.enum(['0', '1']),
  ms: z.coerce.number().optional(),
});

export interface Answer {
  readonly fact: number;
  readonly isRight: boolean;
  readonly at: Instant;
  readonly milliseconds: number | undefined;
}

/** Each learner's answers, in the file's order. It throws an error that names the first bad line. */
export function readAnswers(csv: string): Answer[][] {
  const learners = new Map<string, Answer[]>();
  for (const [index, record] of parse(csv, { columns: true, bom: true, skip_empty_lines: true }).entries()) {
    const { data: row, error } = rowSchema.safeParse(record);
    if (!row)
      throw new Error(
        `Row ${index + 1} needs a valid ${error.issues.map(({ path }) => path.join()).join(', ')}.`,
      );
    const answers = learners.get(row.learner) ?? [];
    answers.push({
      fact: factOf({ valueA: row.a, valueB: row.b }) as number,
      isRight: row.correct === '1',
      at: row.hours_since_first * 3_600_000,
      milliseconds: row.ms,
    });
    learners.set(row.learner, answers);
  }
  return [...learners.values()];
}
