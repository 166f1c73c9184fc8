import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import { stackOf } from '../../peers/express-stack.js';
import { type Method, pathOf, type Reply, type Route, type Router } from './route.js';

type Request = IncomingMessage & { readonly body?: unknown };
type Handler = (req: Request, res: ServerResponse, next: () => void) => unknown;

/** Types the parts of Express that are used here. Express and its types are the host's dependencies. */
export type Express = Record<Lowercase<Method>, (path: string, handler: Handler) => void>;

const BODY_PARSER = /^(json|urlencoded|raw|text)Parser$/;

function send(res: ServerResponse, { status, headers, body }: Reply): void {
  res.statusCode = status;
  for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
  // A failure here is the client's leaving, or has cut its connection. Either way there is nobody to tell.
  if (body instanceof Readable) pipeline(body, res, () => undefined);
  else res.end(body);
}

/** Gives the body as a stream, even if a host's parser has already read it under its own limit. */
function bodyOf(req: Request): Readable {
  if (!req.readableEnded) return req;
  return Readable.from([Buffer.from(req.body === undefined ? '' : JSON.stringify(req.body))]);
}

function matches(pattern: string, path: string): boolean {
  return pattern.endsWith('*') ? path.startsWith(pattern.slice(0, -1)) : path === pattern;
}

/** Adds Strata's routes to Express. The host's routes and middleware were added first, and so win. */
export class ExpressRouter implements Router {
  constructor(
    private readonly express: Express,
    readonly server: Server,
  ) {}

  async add(routes: readonly Route[]): Promise<void> {
    this.keepParsersFrom(
      routes
        .filter(({ ifFree }) => !ifFree)
        .filter(({ methods }) => methods.some((method) => method !== 'GET' && method !== 'OPTIONS'))
        .map(({ path }) => path),
    );
    const taken = stackOf<Handler>(this.express).map(({ route }) => route?.path);
    const isTaken = ({ ifFree, methods, path }: Route): boolean =>
      Boolean(ifFree) && methods.includes('GET') && taken.includes(path);
    for (const route of routes.filter((route) => !isTaken(route))) {
      for (const method of route.methods) {
        this.express[method.toLowerCase() as Lowercase<typeof method>](
          route.path.replace(/\*$/, '{*rest}'),
          async (req, res) => send(res, await route.handle({ request: req, body: bodyOf(req), req, res })),
        );
      }
    }
  }

  close(): Promise<unknown> {
    return new Promise((resolve) => this.server.close(resolve));
  }

  /** Keeps Nest's body parsers off these paths, as they stop at 100 kB and would refuse an import. */
  private keepParsersFrom(paths: readonly string[]): void {
    for (const layer of stackOf<Handler>(this.express).filter(({ handle }) =>
      BODY_PARSER.test(handle.name),
    )) {
      const parse = layer.handle;
      layer.handle = (req, res, next): unknown =>
        paths.some((path) => matches(path, pathOf(req))) ? next() : parse(req, res, next);
    }
  }
}
