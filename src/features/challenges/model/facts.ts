export interface Factors {
  readonly valueA: number;
  readonly valueB: number;
}

export const TABLES = 12;

/** 1×1 to 12×12, row by row. A fact is named by its index here. */
export const FACTS: readonly Factors[] = Array.from({ length: TABLES ** 2 }, (_, fact) => ({
  valueA: Math.floor(fact / TABLES) + 1,
  valueB: (fact % TABLES) + 1,
}));

export function factorsOf(fact: number): Factors {
  return FACTS[fact] as Factors;
}

/** Undefined for factors outside the tables. */
export function factOf({ valueA, valueB }: Factors): number | undefined {
  const inTables = Math.min(valueA, valueB) >= 1 && Math.max(valueA, valueB) <= TABLES;
  return inTables ? (valueA - 1) * TABLES + valueB - 1 : undefined;
}

/** Without any tables, every fact is. */
export function isInTables({ valueA, valueB }: Factors, tables: readonly number[] = []): boolean {
  return tables.length === 0 || tables.includes(valueA) || tables.includes(valueB);
}

/** 8×6 for 6×8. */
export function mirrorOf(fact: number): number {
  return (fact % TABLES) * TABLES + Math.floor(fact / TABLES);
}

/** How hard each table is, in logits, from the 1s to the 12s. */
const TABLE_DIFFICULTY = [-2.6, -1.2, -0.1, 0.2, -0.8, 0.5, 0.6, 0.7, 0.4, -1.8, -0.4, 0.7];

/** Missed more often than their tables would suggest. */
const NOTORIOUS = ['6×8', '11×12'];

/** What is assumed of a fact before the learner has answered anything. The easier factor counts for more. */
export const FIRST_DIFFICULTY: readonly number[] = FACTS.map(({ valueA, valueB }) => {
  const [a, b] = [TABLE_DIFFICULTY[valueA - 1], TABLE_DIFFICULTY[valueB - 1]] as [number, number];
  const notorious = NOTORIOUS.includes(`${Math.min(valueA, valueB)}×${Math.max(valueA, valueB)}`);
  if (notorious) return 1.4;
  return 1.2 * Math.min(a, b) + 0.4 * Math.max(a, b) - (valueA === valueB ? 0.2 : 0);
});
