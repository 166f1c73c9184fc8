// A scene is a series of requests to a fresh copy of a recorded store. Unlike a question, a step may change the store.
import { setTimeout } from 'node:timers/promises';
import type { GraphqlReply, TestClock } from '../../../src/testing/index.js';
import { answerOf } from './questions.js';

export interface DavRequest {
  readonly alias: string;
  readonly method: string;
  readonly path: string;
  readonly headers?: Record<string, string>;
  readonly body?: string;
}

export type Action =
  | { readonly caller: string; readonly query: string; readonly variables?: Record<string, unknown> }
  /** With `loosely`, only the status and the properties count, as a later version may write new ETags and stamps. */
  | { readonly dav: DavRequest; readonly loosely?: boolean }
  /** Reads the bytes that count against this user's quota. */
  | { readonly usageOf: string }
  /** Sets the clock, and waits until ntfy has received this many messages in all. */
  | { readonly setClock: string; readonly messages: number };

export type Step = Action & { readonly name: string; readonly answer: any };
export type Scenes = Record<string, Step[]>;

/** A running server, either of a release or of this checkout. */
export interface Stage {
  readonly url: string;
  readonly clock: TestClock;
  readonly tokens: Record<string, string>;
  readonly messages: readonly string[];
  request(
    token: string | undefined,
    query: string,
    variables?: Record<string, unknown>,
  ): Promise<GraphqlReply>;
  usageOf(userId: string): Promise<number>;
}

export async function sendDav(
  url: string,
  token: string,
  { alias, method, path, headers, body }: DavRequest,
) {
  const response = await fetch(new URL(path, url), {
    method,
    headers: { ...headers, authorization: `Basic ${btoa(`${alias}:${token}`)}` },
    body,
  });
  return { status: response.status, etag: response.headers.get('etag'), body: await response.text() };
}

/** Gives up after ten seconds. */
export async function waitUntil(what: string, holds: () => boolean | Promise<boolean>) {
  for (let tries = 0; !(await holds()); tries += 1) {
    if (tries === 200) throw new Error(`Waited in vain for ${what}.`);
    await setTimeout(50);
  }
}

function lastingLines(body: string) {
  if (!body.startsWith('BEGIN:VCALENDAR')) return [];
  return body
    .replaceAll(/\r\n[ \t]/g, '')
    .split('\r\n')
    .filter((line) => line && !/^(DTSTAMP|LAST-MODIFIED|SEQUENCE)\b/.test(line));
}

export async function perform(stage: Stage, action: Action): Promise<any> {
  if ('query' in action)
    return answerOf(await stage.request(stage.tokens[action.caller], action.query, action.variables));
  if ('usageOf' in action) return stage.usageOf(action.usageOf);
  if ('setClock' in action) {
    stage.clock.set(action.setClock);
    await waitUntil(`${action.messages} messages`, () => stage.messages.length >= action.messages);
    return stage.messages.toSorted();
  }
  const reply = await sendDav(stage.url, stage.tokens[`${action.dav.alias}'s phone`]!, action.dav);
  return action.loosely ? { status: reply.status, lines: lastingLines(reply.body) } : reply;
}
