import { readFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getIfFree, pathOf, type Reply, type Route } from './route.js';
import { PAGE_HEADERS } from './security-headers.js';
import { staticFile } from './static-file.js';
import { tokenHeaderFor, withSpareTokenHeader } from './token-header.js';

/** This resolves to the same folder whether the file runs from `src` or from `dist`. */
const BUILT = fileURLToPath(new URL('../../../dist', import.meta.url));

type Site = 'app' | 'playground';

/** Says where Strata's routes are mounted. */
export interface Paths {
  /** The pages and the probes are under this path, which is empty or starts with a slash. */
  readonly base: string;
  readonly api: string;
}

/** Tells a browser that was pointed at the API's address from a client with a query. */
function wantsPage({ method, headers }: IncomingMessage): boolean {
  return method === 'GET' && (headers.accept?.startsWith('text/html') ?? false);
}

/** Serves the web app and the playground. */
export class Pages {
  constructor(
    private readonly paths: Paths,
    private readonly subPath: string,
  ) {}

  routes(): Route[] {
    const { base } = this.paths;
    return [
      ...[...new Set([`${base}/`, base || '/'])].map((path) =>
        getIfFree(path, ({ request }) => this.page('app', request)),
      ),
      getIfFree(`${base}/app/*`, ({ request }) => this.file('app', request)),
      getIfFree(`${base}/playground/*`, ({ request }) => this.file('playground', request)),
    ];
  }

  withPlayground(api: Route): Route {
    return withSpareTokenHeader({
      ...api,
      handle: (exchange) =>
        wantsPage(exchange.request) ? this.page('playground', exchange.request) : api.handle(exchange),
    });
  }

  /** Serves a page with the paths of its files and of the API filled in, as the build can't know them. */
  private async page(site: Site, request: IncomingMessage): Promise<Reply> {
    const { base, api } = this.paths;
    const body = (await readFile(join(BUILT, site, 'index.html'), 'utf8'))
      .replaceAll('="./', () => `="${this.subPath}${base}/${site}/`)
      .replace('content="/graphql"', () => `content="${this.subPath}${api}"`)
      .replace('content="authorization"', `content="${tokenHeaderFor(request)}"`);
    const headers = {
      ...PAGE_HEADERS,
      'content-type': 'text/html; charset=utf-8',
      'cache-control': 'no-cache',
      vary: 'Accept, Authorization',
    };
    return { status: 200, headers, body };
  }

  private async file(site: Site, request: IncomingMessage): Promise<Reply> {
    const path = pathOf(request).slice(`${this.paths.base}/${site}`.length);
    if (['', '/', '/index.html'].includes(path)) return this.page(site, request);
    const reply = await staticFile(request, join(BUILT, site), path);
    // Only files under /assets have hashed names. The service worker's scope includes the page above its
    // folder.
    const unhashed = {
      'cache-control': 'no-cache',
      'service-worker-allowed': `${this.subPath}${this.paths.base}/`,
    };
    return {
      ...reply,
      headers: { ...PAGE_HEADERS, ...reply.headers, ...(!path.startsWith('/assets/') && unhashed) },
    };
  }
}
