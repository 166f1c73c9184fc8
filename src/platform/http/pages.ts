import { readFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import send from '@fastify/send';
import { json, pathOf, type Reply, type Route } from './route.js';
import { PAGE_HEADERS } from './security-headers.js';

/** The same folder whether this file runs from `src` or from `dist`. */
const BUILT = fileURLToPath(new URL('../../../dist', import.meta.url));

type Site = 'app' | 'playground';

/** Where Strata's routes are. */
export interface Paths {
  /** What the pages and the probes are under. It is empty, or starts with a slash. */
  readonly base: string;
  readonly api: string;
}

/** A browser that was pointed at the API's address, as opposed to a client with a query. */
function wantsPage({ method, headers }: IncomingMessage): boolean {
  return method === 'GET' && (headers.accept?.startsWith('text/html') ?? false);
}

/** The web app and the playground. */
export class Pages {
  constructor(private readonly paths: Paths) {}

  routes(): Route[] {
    const { base } = this.paths;
    const get = (path: string, handle: Route['handle']): Route => ({
      path,
      methods: ['GET'],
      ifFree: true,
      handle,
    });
    return [
      ...[...new Set([`${base}/`, base || '/'])].map((path) => get(path, () => this.page('app'))),
      get(`${base}/app/*`, ({ request }) => this.file('app', request)),
      get(`${base}/playground/*`, ({ request }) => this.file('playground', request)),
    ];
  }

  withPlayground(api: Route): Route {
    return {
      ...api,
      handle: (exchange) => (wantsPage(exchange.request) ? this.page('playground') : api.handle(exchange)),
    };
  }

  /** The build knows neither where its files will be served nor where the API is, so the page is told here. */
  private async page(site: Site): Promise<Reply> {
    const { base, api } = this.paths;
    const body = (await readFile(join(BUILT, site, 'index.html'), 'utf8'))
      .replaceAll('="./', () => `="${base}/${site}/`)
      .replace('content="/graphql"', () => `content="${api}"`);
    const headers = {
      ...PAGE_HEADERS,
      'content-type': 'text/html; charset=utf-8',
      'cache-control': 'no-cache',
    };
    return { status: 200, headers, body };
  }

  private async file(site: Site, request: IncomingMessage): Promise<Reply> {
    const path = pathOf(request).slice(`${this.paths.base}/${site}`.length);
    if (['', '/', '/index.html'].includes(path)) return this.page(site);
    // The build puts a hash of its content into the name of every file but the page.
    const options = { root: join(BUILT, site), index: false, maxAge: '1y', immutable: true };
    const { type, statusCode, headers, stream } = await send(request, path, options);
    if (type !== 'file') return json(404, { statusCode: 404, message: 'There is no such file.' });
    const own = Object.entries(headers).map(([name, value]): [string, string] => [name.toLowerCase(), value]);
    return { status: statusCode, headers: { ...PAGE_HEADERS, ...Object.fromEntries(own) }, body: stream };
  }
}
