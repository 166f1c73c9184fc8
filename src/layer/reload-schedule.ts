import type { ResultAsync } from 'neverthrow';
import { assertSetting, pause } from './timers.js';

export interface ReloadSchedule {
  readonly everyMs: number;
  /** Is called when a scheduled reload fails. The default prints the error. */
  readonly onError?: (error: unknown) => void;
}

export function assertReloadSchedule({ everyMs }: ReloadSchedule): void {
  assertSetting('everyMs', everyMs, everyMs > 0 && everyMs < Infinity, 'a finite number above 0');
}

/** Reloads at each interval, unless the previous reload is still running. */
export async function reloadEvery(
  reload: () => ResultAsync<void, unknown>,
  { everyMs, onError = console.error }: ReloadSchedule,
  stopping: AbortSignal,
): Promise<void> {
  let running: Promise<void> | undefined;
  for (;;) {
    await pause(everyMs, stopping, { keepsAlive: false });
    if (stopping.aborted) return;
    running ??= reload()
      .match(() => undefined, onError)
      .catch(onError)
      .finally(() => (running = undefined));
  }
}
