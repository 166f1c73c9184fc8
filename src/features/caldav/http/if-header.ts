import { err, ok, type Result } from 'neverthrow';
import { isSyncToken } from '../calendars/sync-token.js';
import type { Expectation } from '../objects/object.service.js';

const CONDITION = String.raw`(Not\s*)?(?:<([^<>\s]+)>|\[\s*(?:W/)?("[^"]*")\s*\])\s*`;
/** Matches the address that the lists after it are about, or one list of conditions. */
const PART = new RegExp(String.raw`<([^<>\s]+)>\s*|\(\s*((?:${CONDITION})+)\)\s*`, 'giy');

/**
 * Reads WebDAV's If header (RFC 4918, section 10.4), which holds if all conditions of any of its lists do. Nothing is
 * ever locked, so no lock token matches. The error says why the header is refused.
 */
export function readIf(
  header: string,
  isRequested: (reference: string) => boolean,
): Result<Expectation, string> {
  const parts = [...header.matchAll(PART)];
  if (parts.map(([text]) => text).join('') !== header || parts.at(-1)?.[2] === undefined)
    return err('The If header cannot be read.');
  if (parts.some(([, reference]) => reference !== undefined && !isRequested(reference)))
    return err('An If header may only be about the address of its request.');
  const lists = parts.flatMap(([, , list]) =>
    list === undefined ? [] : [[...list.matchAll(new RegExp(CONDITION, 'gi'))]],
  );
  if (lists.flat().some(([, , token = '']) => isSyncToken(token)))
    return err('An If header may not hold a sync token.');
  return ok((etag) =>
    lists.some((list) =>
      list.every(([, not, , tag]) => (etag !== undefined && tag === etag) === (not === undefined)),
    ),
  );
}
