import type { IncomingMessage, Server } from 'node:http';
import { pathOf, type Route } from './route.js';

/** Gives the path that a proxy puts before Strata's own. The public address may or may not end in `base`. */
export function subPathOf(publicUrl: string | undefined, base: string): string {
  const path = publicUrl === undefined ? '' : new URL(publicUrl).pathname.replace(/\/$/, '');
  return path.endsWith(base) ? path.slice(0, path.length - base.length) : path;
}

function strip(request: IncomingMessage, subPath: string): void {
  request.url = request.url?.slice(subPath.length);
}

/** Serves each route under the sub-path too, for a proxy that keeps it, or a page opened without one. */
export function withSubPathRoutes(subPath: string, routes: readonly Route[]): Route[] {
  const below = routes
    .map((route): Route => ({
      ...route,
      path: subPath + route.path,
      handle(exchange) {
        strip(exchange.request, subPath);
        return route.handle(exchange);
      },
    }))
    .filter(({ path }) => !routes.some((route) => route.path === path));
  // Express takes the first match, and under a sub-path such as /app, the wildcards overlap.
  const isWild = ({ path }: Route): boolean => path.endsWith('*');
  return [...routes.filter((route) => !isWild(route)), ...below, ...routes.filter(isWild)];
}

/**
 * Serves the WebSocket at `path` under the sub-path too. It wraps `emit` and adds no listener, because the
 * listeners of `upgrade` count each other to tell whether somebody else will answer.
 */
export function upgradeUnderSubPath(subPath: string, path: string, server: Server): void {
  if (subPath === '') return;
  const emit = server.emit.bind(server) as (event: string, ...values: unknown[]) => boolean;
  server.emit = (event: string, ...values: unknown[]): boolean => {
    const request = values[0] as IncomingMessage;
    if (event === 'upgrade' && pathOf(request) === subPath + path) strip(request, subPath);
    return emit(event, ...values);
  };
}
