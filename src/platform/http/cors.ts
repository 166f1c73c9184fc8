import type { IncomingHttpHeaders } from 'node:http';
import type { Reply, Route } from './route.js';

const LOCALHOST = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

function isAllowedOrigin(origin: string, allowed: readonly string[] | undefined): boolean {
  return allowed ? allowed.includes(origin) || allowed.includes('*') : LOCALHOST.test(origin);
}

function preflight(asked: IncomingHttpHeaders): Reply {
  const headers = {
    'access-control-allow-methods': 'GET, POST',
    'access-control-allow-headers': asked['access-control-request-headers'] ?? '',
    'access-control-max-age': '600',
    vary: 'Access-Control-Request-Headers',
  };
  return { status: 204, headers };
}

/**
 * Adds CORS to one route, so that a host can have its own policy for its other routes.
 * The list is asked for at each request, as it can be reloaded.
 */
export function withCors(route: Route, allowed: () => readonly string[] | undefined): Route {
  return {
    ...route,
    methods: [...route.methods, 'OPTIONS'],
    async handle(exchange): Promise<Reply> {
      const { method, headers: asked } = exchange.request;
      const reply = method === 'OPTIONS' ? preflight(asked) : await route.handle(exchange);
      const { headers } = reply;
      headers.vary = headers.vary === undefined ? 'Origin' : `Origin, ${headers.vary}`;
      if (asked.origin !== undefined && isAllowedOrigin(asked.origin, allowed())) {
        headers['access-control-allow-origin'] = asked.origin;
        headers['access-control-expose-headers'] = 'retry-after, x-request-id';
      }
      return reply;
    },
  };
}
