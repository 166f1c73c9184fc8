import { onAbort } from './interruption.js';

/** Node fires a timer with a longer delay at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Waits for any length of time, or until `stopping` aborts. */
export function pause(
  milliseconds: number,
  stopping: AbortSignal,
  { keepsAlive }: { readonly keepsAlive: boolean } = { keepsAlive: true },
): Promise<void> {
  return new Promise((resolve) => {
    let timer: NodeJS.Timeout | undefined;
    const wait = (left: number): void => {
      const next = (): void => (left > LONGEST_TIMER_MS ? wait(left - LONGEST_TIMER_MS) : wake());
      timer = setTimeout(next, Math.min(left, LONGEST_TIMER_MS));
      if (!keepsAlive) timer.unref();
    };
    const wake = (): void => {
      clearTimeout(timer);
      stopping.removeEventListener('abort', wake);
      resolve();
    };
    wait(milliseconds);
    onAbort(stopping, wake);
  });
}

export function assertSetting(name: string, value: number, isValid: boolean, expected: string): void {
  if (!isValid) throw new RangeError(`${name} must be ${expected}, and is ${value}.`);
}
