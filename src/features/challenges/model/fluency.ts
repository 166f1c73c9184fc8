/** As in England's multiplication tables check. */
export const FLUENT_MILLISECONDS = 6000;
export const TIMES_KEPT = 5;
/** Nobody reads and types faster, and after longer the learner has been elsewhere. */
const [SHORTEST, LONGEST] = [200, 120_000];

/** Undefined for a time that is missing or absurd. */
export function credibleTime(milliseconds: number | null | undefined): number | undefined {
  return milliseconds != null && milliseconds >= SHORTEST && milliseconds <= LONGEST
    ? milliseconds
    : undefined;
}

/** The median. Of two in the middle it is the slower, so that "usually" means more than half. */
export function typicalTime(times: readonly number[] = []): number | undefined {
  return times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];
}
