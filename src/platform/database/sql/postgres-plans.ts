import type { Query } from './postgres-query.js';

/** An ordinary transaction has far fewer statements than this. */
const FIRST_REPLAN = 128;

/**
 * A connection keeps its plans, those of foreign keys too, until the table is analysed. One that was made for a nearly
 * empty table may read all of an owner's rows to find one. So a long transaction has them made again each time that
 * the number of its statements doubles.
 */
export function replanning(query: Query): Query {
  let [count, next] = [0, FIRST_REPLAN];
  return (sql, values) => {
    if (++count === next) {
      next *= 2;
      // It fails only if the transaction has, which the next statement reports.
      query('DISCARD PLANS').catch(() => undefined);
    }
    return query(sql, values);
  };
}
