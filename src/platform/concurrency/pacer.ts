import { setImmediate } from 'node:timers/promises';

const TURN_MS = 8;

/** Lets long work share the event loop: `if (pacer.isDue) await pacer.pause()` in its inner loop. */
export class Pacer {
  private turnStarted = performance.now();

  get isDue(): boolean {
    return performance.now() - this.turnStarted > TURN_MS;
  }

  async pause(): Promise<void> {
    await setImmediate();
    this.turnStarted = performance.now();
  }
}

export function* chunksOf<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
