export interface Factors {
  readonly valueA: number;
  readonly valueB: number;
}

export const TABLES = 12;

/** Lists 1×1 to 12×12, row by row. Elsewhere, a fact is identified by its index in this list. */
export const FACTS: readonly Factors[] = Array.from({ length: TABLES ** 2 }, (_, fact) => ({
  valueA: Math.floor(fact / TABLES) + 1,
  valueB: (fact % TABLES) + 1,
}));

export function factorsOf(fact: number): Factors {
  return FACTS[fact] as Factors;
}

/** Returns the index in `FACTS`, or undefined for factors outside the tables. */
export function factOf({ valueA, valueB }: Factors): number | undefined {
  const inTables = Math.min(valueA, valueB) >= 1 && Math.max(valueA, valueB) <= TABLES;
  return inTables ? (valueA - 1) * TABLES + valueB - 1 : undefined;
}

/** Says whether either factor is among the tables. An empty list allows every fact. */
export function isInTables({ valueA, valueB }: Factors, tables: readonly number[] = []): boolean {
  return tables.length === 0 || tables.includes(valueA) || tables.includes(valueB);
}

/** Returns the fact with its factors swapped, such as 8×6 for 6×8. */
export function mirrorOf(fact: number): number {
  return (fact % TABLES) * TABLES + Math.floor(fact / TABLES);
}

/** Rates how hard each table is, in logits, from the 1s to the 12s. */
const TABLE_DIFFICULTY = [-2.6, -1.2, -0.1, 0.2, -0.8, 0.5, 0.6, 0.7, 0.4, -1.8, -0.4, 0.7];

/** Learners miss these facts more often than their tables would suggest. */
const NOTORIOUS = ['6×8', '11×12'];

/** Estimates each fact's difficulty before the learner has answered. The easier factor weighs more. */
export const FIRST_DIFFICULTY: readonly number[] = FACTS.map(({ valueA, valueB }) => {
  const [a, b] = [TABLE_DIFFICULTY[valueA - 1], TABLE_DIFFICULTY[valueB - 1]] as [number, number];
  const notorious = NOTORIOUS.includes(`${Math.min(valueA, valueB)}×${Math.max(valueA, valueB)}`);
  if (notorious) return 1.4;
  return 1.2 * Math.min(a, b) + 0.4 * Math.max(a, b) - (valueA === valueB ? 0.2 : 0);
});
