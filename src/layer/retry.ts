import type { Outcome } from './services.js';
import { assertSetting, pause } from './timers.js';

export interface Schedule<Error = unknown> {
  /** Sets how often to try again after the first attempt. */
  readonly retries: number;
  /** Sets the wait before the first retry. */
  readonly delayMs: number;
  /** Each wait is this many times the one before. The default is 2. */
  readonly factor?: number;
  readonly maxDelayMs?: number;
  /** Shortens each wait at random by up to this share, from 0 to 1. The default is 0. */
  readonly jitter?: number;
  /** Decides whether an error is worth another attempt. By default every error is. */
  readonly when?: (error: Error) => boolean;
}

export function assertSchedule(schedule: Schedule<never>): void {
  const { retries, delayMs, factor = 2, maxDelayMs = Infinity, jitter = 0 } = schedule;
  assertSetting('retries', retries, retries >= 0, '0 or more');
  assertSetting('delayMs', delayMs, delayMs >= 0 && delayMs < Infinity, 'a finite number, 0 or more');
  assertSetting('factor', factor, factor >= 0, '0 or more');
  assertSetting('maxDelayMs', maxDelayMs, maxDelayMs >= 0, '0 or more');
  assertSetting('jitter', jitter, jitter >= 0 && jitter <= 1, 'from 0 to 1');
}

export async function retrying(
  schedule: Schedule,
  stopping: AbortSignal,
  first: Outcome,
  again: () => Promise<Outcome>,
): Promise<Outcome> {
  const { retries, delayMs, factor = 2, maxDelayMs = Infinity, jitter = 0, when } = schedule;
  let outcome = first;
  for (let retry = 0; retry < retries && outcome.isErr() && (when?.(outcome.error) ?? true); retry += 1) {
    await pause(Math.min(delayMs * factor ** retry, maxDelayMs) * (1 - jitter * Math.random()), stopping);
    if (stopping.aborted) break;
    outcome = await again();
  }
  return outcome;
}
