import type { IncomingMessage, Server } from 'node:http';
import type { Readable } from 'node:stream';

/** Describes one request in the same way for Express and Fastify. */
export interface Exchange {
  readonly request: IncomingMessage;
  /** The body has not been read yet, as its limit may depend on who sends it. */
  readonly body: Readable;
  /** `req` and `res` are the adapter's own objects, which a host's guards expect. */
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
  /** The path may end in `/*`, to match everything below it. */
  readonly path: string;
  readonly methods: readonly Method[];
  /** If this is set and the host has a route with the same path, the host's route wins. */
  readonly ifFree?: boolean;
  handle(exchange: Exchange): Reply | Promise<Reply>;
  /** Answers a request that the adapter has refused to hand over. */
  unreadable?(request: IncomingMessage, status: number): Reply;
}

/** Hides whether the application runs on Express or on Fastify. */
export interface Router {
  readonly server: Server;
  add(routes: readonly Route[]): Promise<void>;
  /** Stops listening, and settles when the last connection has ended. */
  close(): Promise<unknown>;
}

/** Makes a GET route that gives way to a host's route with the same path. */
export function getIfFree(path: string, handle: Route['handle']): Route {
  return { path, methods: ['GET'], ifFree: true, handle };
}

export function json(status: number, value: unknown, mediaType = 'application/json'): Reply {
  return { status, headers: { 'content-type': `${mediaType}; charset=utf-8` }, body: JSON.stringify(value) };
}

export function pathOf({ url = '' }: IncomingMessage): string {
  return url.includes('?') ? url.slice(0, url.indexOf('?')) : url;
}

/** Gives the query string with its question mark, or an empty string. */
export function searchOf(request: IncomingMessage): string {
  return request.url?.slice(pathOf(request).length) ?? '';
}
