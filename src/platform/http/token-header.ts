import type { IncomingMessage } from 'node:http';
import type { Route } from './route.js';

const SPARE_HEADER = 'x-strata-authorization';

/**
 * Chooses the header in which a page sends its token. A page that was fetched with credentials is behind a
 * proxy that needs Authorization for itself. Others use Authorization, which proxies know not to log.
 */
export function tokenHeaderFor(page: IncomingMessage): string {
  return page.headers.authorization === undefined ? 'authorization' : SPARE_HEADER;
}

export function withSpareTokenHeader(api: Route): Route {
  return {
    ...api,
    handle(exchange) {
      const { headers } = exchange.request;
      if (typeof headers[SPARE_HEADER] === 'string') headers.authorization = headers[SPARE_HEADER];
      return api.handle(exchange);
    },
  };
}
