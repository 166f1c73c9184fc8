import { createStore } from '../ui/store.js';

/** Where the app is served. This script is in app/assets below it. */
export const APP_URL = import.meta.url.replace(/app\/assets\/[^/]*$/, '');

export const hasNewRelease = createStore(false);

/** Where the browser allows no service worker, as on plain HTTP, the app needs the network to open. */
export function install(): void {
  // A screen that is loaded late may be of a release that has been replaced.
  addEventListener('vite:preloadError', () => hasNewRelease.set(navigator.onLine));
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const workers = navigator.serviceWorker;
  let hadOne = workers.controller !== null;
  workers.addEventListener('controllerchange', () => {
    if (hadOne) hasNewRelease.set(true);
    hadOne = true;
  });
  // Without it the app still works online, so a failure is no reason to trouble the user.
  workers.register(`${APP_URL}app/worker.js`, { scope: APP_URL }).catch(() => undefined);
  // An installed app may stay open for weeks.
  document.addEventListener(
    'visibilitychange',
    () => void workers.ready.then((registration) => registration.update()).catch(() => undefined),
  );
}
