import type { Token } from './token.js';

/** Sets the signal's token apart from an application's own token for an AbortSignal. */
export interface SuppliedByLayer {
  readonly suppliedByLayer: true;
}

/**
 * In a factory's needs, stands for a signal that aborts if the service is no longer wanted before it arrives.
 * @example Layer.fromFactory(KEYS, [CONFIG, ABORT_SIGNAL], (config, signal) => download(config.url, signal))
 */
export const ABORT_SIGNAL = class AbortSignal {} as unknown as Token<AbortSignal> & SuppliedByLayer;

/** A stopped acquire gets this long to finish, so that it is released before what it was built from. */
const GRACE_MS = 500;

/** Unwinds a build that is no longer wanted. It is thrown, so that no operator recovers from it. */
export class Interrupted extends Error {
  override readonly name = 'Interrupted';

  constructor() {
    super('The build was stopped.');
  }
}

/** Calls the listener when the signal aborts, or now if it has. Returns a function that removes it. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  if (signal.aborted) listener();
  else signal.addEventListener('abort', listener, { once: true });
  return () => signal.removeEventListener('abort', listener);
}

/**
 * Waits for an application's code, but only for a moment once `stopping` aborts. What arrives after that goes
 * to `discard`. The work has a signal of its own, so that shutdown can't abort a resource that has kept it.
 */
export async function interruptible<Value>(
  stopping: AbortSignal,
  work: (signal: AbortSignal) => Value | PromiseLike<Value>,
  discard?: (late: Value) => unknown,
): Promise<Value> {
  const own = new AbortController();
  const working = Promise.resolve(work(own.signal));
  let grace: NodeJS.Timeout | undefined;
  let stopListening: (() => void) | undefined;
  const abandoned = new Promise<never>((_, reject) => {
    stopListening = onAbort(stopping, () => {
      grace = setTimeout(() => {
        reject(new Interrupted());
        // A late failure is dropped, as the caller has already been told why the build stopped.
        working.then(discard).catch(() => undefined);
      }, GRACE_MS);
      own.abort(new Interrupted());
    });
  });
  try {
    return await Promise.race([working, abandoned]);
  } finally {
    clearTimeout(grace);
    stopListening?.();
  }
}
