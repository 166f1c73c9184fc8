import { Injectable, type Type } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { Inject } from '../../../layer/index.js';
import { ProvidesRoutes, type Site } from '../../../platform/http/feature-routes.js';
import { type Exchange, type Method, pathOf, type Reply, type Route } from '../../../platform/http/route.js';
import { type Logger, LOGGER } from '../../../platform/observability/logger.js';
import { forbidden } from '../../../platform/results/errors.js';
import { found } from '../../../platform/results/results.js';
import { unmet } from '../unmet.js';
import { Addresses } from './addresses.js';
import { BasicAuthentication } from './basic-authentication.js';
import { DavRequest, type MethodHandler } from './dav-request.js';
import { Delete } from './methods/delete.js';
import { Get } from './methods/get.js';
import { MakeCalendar } from './methods/make-calendar.js';
import { Move } from './methods/move.js';
import { Propfind } from './methods/propfind.js';
import { Proppatch } from './methods/proppatch.js';
import { Put } from './methods/put.js';
import { Report } from './methods/report.js';
import { badRequest, orThrow, DavException, errorReply } from './dav-exception.js';

const HANDLERS = {
  GET: Get,
  PROPFIND: Propfind,
  REPORT: Report,
  PUT: Put,
  DELETE: Delete,
  MOVE: Move,
  PROPPATCH: Proppatch,
  MKCALENDAR: MakeCalendar,
  MKCOL: MakeCalendar,
} satisfies Partial<Record<Method, Type<MethodHandler>>>;

export const METHOD_HANDLERS: Type[] = [...new Set(Object.values(HANDLERS))];

const SERVED = Object.keys(HANDLERS) as (keyof typeof HANDLERS)[];
const READING = ['GET', 'PROPFIND', 'REPORT'];
const READ_ONLY = forbidden('This API token may only read.');
const HEADERS = {
  dav: '1, 3, calendar-access, extended-mkcol',
  allow: ['OPTIONS', 'HEAD', ...SERVED].join(', '),
  'cache-control': 'private, no-cache',
  'x-content-type-options': 'nosniff',
};

/** These methods hold the If header against a todo's ETag themselves. */
const CONDITIONAL = ['GET', 'PUT', 'DELETE', 'MOVE'];

function checkIf(request: DavRequest, method: string): void {
  if (request.target.kind !== 'member') {
    if (!request.meetsIf(undefined))
      throw new DavException(unmet('if-match', 'A collection has no ETag and no lock.'));
  } else if (request.header('if') !== undefined && !CONDITIONAL.includes(method)) {
    throw badRequest(`A ${method} of a todo takes no If header.`);
  }
}

/** Registers CalDAV's routes, and passes each request to the handler of its method. */
@Injectable()
export class DavRoutes {
  constructor(
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly authentication: BasicAuthentication,
    private readonly modules: ModuleRef,
  ) {}

  @ProvidesRoutes()
  routesOn(site: Site): Route[] {
    const { base, publicBase } = site;
    const dav = (path: string, methods: Method[], isRoot = false): Route => ({
      path,
      methods,
      ifFree: isRoot,
      handle: async (exchange) => {
        const reply = await this.answer(site, exchange, isRoot);
        return { ...reply, headers: { ...HEADERS, ...reply.headers } };
      },
      unreadable: (_, status) => errorReply(badRequest('The headers of the request cannot be read.', status)),
    });
    const wellKnown = (start: string): Route => ({
      path: `${start}/.well-known/caldav`,
      methods: ['GET', 'OPTIONS', 'PROPFIND'],
      ifFree: true,
      handle: () => ({ status: 301, headers: { location: `${publicBase}/dav/` } }),
    });
    return [
      ...[...new Set(['', base])].map(wellKnown),
      ...[...new Set([`${base}/`, base || '/'])].map((path) => dav(path, ['OPTIONS', 'PROPFIND'], true)),
      ...[`${base}/dav`, `${base}/dav/*`].map((path) => dav(path, ['OPTIONS', 'POST', 'COPY', ...SERVED])),
    ];
  }

  private async answer(site: Site, exchange: Exchange, isRoot: boolean): Promise<Reply> {
    if (exchange.request.method === 'OPTIONS') return { status: 200, headers: {} };
    let request: DavRequest | undefined;
    try {
      const method = SERVED.find((name) => name === exchange.request.method?.replace('HEAD', 'GET'));
      if (!method) throw badRequest('That method is not served here.', 405);
      request = await this.admit(site, exchange, isRoot);
      if (request.user.only === 'read' && !READING.includes(method)) throw new DavException(READ_ONLY);
      checkIf(request, method);
      return await this.modules.get<MethodHandler>(HANDLERS[method]).handle(request);
    } catch (error) {
      const isExpected = error instanceof DavException;
      if (!isExpected || error.error.kind === 'StoreUnavailable')
        this.logger.error({ error: isExpected ? error.error : error }, 'A CalDAV request failed');
      if (!isExpected) return { status: 500, headers: {} };
      const known = request;
      return errorReply(error, known && ((name) => known.addresses.member({ ...known.member(), name })));
    }
  }

  private async admit(site: Site, exchange: Exchange, isRoot: boolean): Promise<DavRequest> {
    const { request } = exchange;
    const address = site.addressOf(request);
    const signedIn = await this.authentication.authenticate(request.headers.authorization, address);
    const tooMany = site.count(signedIn.unwrapOr(undefined), address);
    if (tooMany) throw new DavException(tooMany);
    const user = orThrow(signedIn);
    const addresses = new Addresses(site, user.id);
    const target = orThrow(
      found('address')(isRoot ? { kind: 'root' as const } : addresses.targetOf(pathOf(request))),
    );
    return new DavRequest(exchange, user, addresses, target);
  }
}
