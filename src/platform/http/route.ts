import type { IncomingMessage, Server } from 'node:http';
import type { Readable } from 'node:stream';

/** One request, whichever HTTP adapter took it. */
export interface Exchange {
  readonly request: IncomingMessage;
  /** Not yet read, as its limit may depend on who sends it. */
  readonly body: Readable;
  /** The adapter's own request and response, for a host's guards. */
  readonly req: object;
  readonly res: object;
}

export interface Reply {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body?: string | Buffer | Readable;
}

/** An application's adapter learns of WebDAV's methods when a route first has one. */
export type Method =
  | 'GET'
  | 'POST'
  | 'OPTIONS'
  | 'PUT'
  | 'DELETE'
  | 'PROPFIND'
  | 'PROPPATCH'
  | 'REPORT'
  | 'MKCOL'
  | 'MKCALENDAR'
  | 'MOVE'
  | 'COPY';

export interface Route {
  /** It may end in `/*`, for everything below it. */
  readonly path: string;
  readonly methods: readonly Method[];
  /** For a path that a host may well have taken. Its own route then stands. */
  readonly ifFree?: boolean;
  handle(exchange: Exchange): Reply | Promise<Reply>;
  /** Answers a request that the adapter has refused to hand over. */
  unreadable?(request: IncomingMessage, status: number): Reply;
}

/** What Strata needs of Express or Fastify. */
export interface Router {
  readonly server: Server;
  add(routes: readonly Route[]): Promise<void>;
  /** Stops listening, and settles when the last connection has ended. */
  close(): Promise<unknown>;
}

export function json(status: number, value: unknown, mediaType = 'application/json'): Reply {
  return { status, headers: { 'content-type': `${mediaType}; charset=utf-8` }, body: JSON.stringify(value) };
}

export function pathOf({ url = '' }: IncomingMessage): string {
  return url.includes('?') ? url.slice(0, url.indexOf('?')) : url;
}

/** With its question mark, or empty. */
export function searchOf(request: IncomingMessage): string {
  return request.url?.slice(pathOf(request).length) ?? '';
}
