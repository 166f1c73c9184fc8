import { setTimeout } from 'node:timers/promises';
import { millisecondsOf } from '../support/figures.js';
import { FIELDS, type Ask } from './client.js';

/** Reads a page again and again until a second after the work, when a checkpoint may follow, and gives the longest wait. */
export async function slowestReadDuring(work: Promise<unknown>, ask: Ask): Promise<number> {
  const done = work.then(() => setTimeout(1000, true));
  let slowest = 0;
  do slowest = Math.max(slowest, await millisecondsOf(() => ask(`{ todos { nodes ${FIELDS} } }`)));
  while (!(await Promise.race([done, setTimeout(10, false)])));
  return slowest;
}
