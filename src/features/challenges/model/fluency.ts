/** A fluent answer takes at most this long, as in England's multiplication tables check. */
export const FLUENT_MILLISECONDS = 6000;
export const TIMES_KEPT = 5;
/** Nobody answers faster than the first bound, and beyond the second the learner was distracted. */
const [SHORTEST, LONGEST] = [200, 120_000];

/** Returns the time of an answer, or undefined if it is missing or implausible. */
export function credibleTime(milliseconds: number | null | undefined): number | undefined {
  return milliseconds != null && milliseconds >= SHORTEST && milliseconds <= LONGEST
    ? milliseconds
    : undefined;
}

/** Returns the median, or the slower of two middle times, so that "usually" means more than half. */
export function typicalTime(times: readonly number[] = []): number | undefined {
  return times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];
}
