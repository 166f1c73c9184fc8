import { err, ok, type Result } from 'neverthrow';
import { v7 } from 'uuid';
import { token } from '../../layer/index.js';
import { notFound, type NotFound } from './errors.js';

declare const kind: unique symbol;

/** A UUID in lower case. The kind keeps one entity's id from standing in for another's. */
export type Id<Kind extends string> = string & { readonly [kind]: Kind };

export interface Ids {
  /** Later ids sort after earlier ones. */
  next<Kind extends string>(): Id<Kind>;
}
export const IDS = token<Ids>('Ids');

export const uuidV7Ids: Ids = { next: <Kind extends string>() => v7() as Id<Kind> };

export const UUID = /^[\da-f]{8}-(?:[\da-f]{4}-){3}[\da-f]{12}$/i;

/** Text that is no UUID names nothing. */
export function parseId<Kind extends string>(what: Kind, text: string): Result<Id<Kind>, NotFound> {
  return UUID.test(text) ? ok(text.toLowerCase() as Id<Kind>) : err(notFound(what));
}
