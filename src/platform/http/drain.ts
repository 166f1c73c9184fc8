import { setTimeout as pause } from 'node:timers/promises';
import type { Router } from './route.js';

/** Leaves time to close the store within the ten seconds that container runtimes allow. */
const DRAIN_MS = 8000;
const SWEEP_MS = 25;

/** Stops taking requests, and lets those under way finish. At the deadline their connections are cut. */
export async function drain(router: Router, isBusy: () => boolean): Promise<void> {
  // Node closes idle connections once. One that falls idle later would be kept alive for over a minute.
  const sweep = setInterval(() => router.server.closeIdleConnections(), SWEEP_MS);
  const deadline = setTimeout(() => router.server.closeAllConnections(), DRAIN_MS);
  const endsAt = performance.now() + DRAIN_MS;
  try {
    await router.close();
    // A request whose client has hung up is still at work, and still needs the store.
    while (isBusy() && performance.now() < endsAt) await pause(SWEEP_MS);
  } finally {
    clearInterval(sweep);
    clearTimeout(deadline);
  }
}
