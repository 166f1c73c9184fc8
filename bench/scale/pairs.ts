import { median, millisecondsOf, rounded } from '../support/figures.js';

export type Probe = () => Promise<unknown>;

const [WARM_UP, TIMED] = [20, 60];

/** The median milliseconds of each, and their ratio. They are asked in turn, so that noise falls on both. */
export async function compared(base: Probe, other: Probe): Promise<string[]> {
  const times: [number, number][] = [];
  while (times.length < WARM_UP + TIMED) {
    // Whichever goes first is a little slower.
    const before = times.length % 2 ? await millisecondsOf(other) : undefined;
    times.push([await millisecondsOf(base), before ?? (await millisecondsOf(other))]);
  }
  const middle = (side: 0 | 1): number => median(times.slice(WARM_UP).map((pair) => pair[side]));
  return [rounded(middle(0), 1), rounded(middle(1), 1), `${rounded(middle(1) / middle(0), 2)}×`];
}
