declare const self: ServiceWorkerGlobalScope;
/** The build puts the names of its files here, so each release has a worker and a cache of its own. */
declare const RELEASE: { readonly name: string; readonly files: readonly string[] };

const { name, files } = RELEASE;
const PAGE = new URL('./', location.href).href;
const PREFIX = `strata ${PAGE} `;
const CACHE = PREFIX + name;
/** On a network that is there but doesn't answer, the app opens from the cache after this long. */
const PATIENCE_MS = 3000;

async function install(): Promise<void> {
  await (await caches.open(CACHE)).addAll([PAGE, ...files]);
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((key) => key.startsWith(PREFIX) && key !== CACHE);
  await Promise.all(older.map((key) => caches.delete(key)));
  await self.clients.claim();
}

const cached = (url: string): Promise<Response | undefined> =>
  caches.match(url, { cacheName: CACHE, ignoreVary: true });

/** From the network if it can be, so that a new release shows at the next opening. */
async function page(request: Request): Promise<Response> {
  const fetching = fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const fresh = await Promise.race([fetching.catch(() => undefined), late]);
  return fresh && fresh.status < 500 ? fresh : ((await cached(PAGE)) ?? fetching);
}

async function showApp(): Promise<unknown> {
  const [open] = await self.clients.matchAll({ type: 'window' });
  return open ? open.focus() : self.clients.openWindow(self.registration.scope);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const [address = ''] = request.url.split(/[?#]/);
  if (request.mode === 'navigate' && [self.registration.scope, PAGE].includes(address))
    event.respondWith(page(request));
  else if (address.startsWith(`${PAGE}assets/`))
    event.respondWith(cached(address).then((hit) => hit ?? fetch(request)));
});

self.addEventListener('push', (event) => {
  const { id, title, text: body } = event.data?.json() as { id: string; title: string; text: string };
  event.waitUntil(self.registration.showNotification(title, { body, tag: id, icon: 'icon-192.png' }));
});

self.addEventListener('notificationclick', (event) => {
  event.notification.close();
  event.waitUntil(showApp());
});

export {};
