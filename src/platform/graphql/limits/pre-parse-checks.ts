import { Lexer, Source, TokenKind } from 'graphql';
import type { LimitExceeded } from '../../results/errors.js';
import { checkLimit, exceeded, LIMITS } from './limits.js';

// These checks come before parsing, which is where the time and the memory would go.

const [QUOTE, BACKSLASH, COMMA, BRACKET, BRACE] = Buffer.from('"\\,[{');

/** Counts a body's JSON values, as a few megabytes of `[{},{},…]` would parse to more than the whole heap. */
export function checkJsonValues(body: Buffer): LimitExceeded | undefined {
  if (body.length <= LIMITS.bodyValues) return undefined;
  let values = 0;
  for (let index = 0, inString = false; index < body.length; index += 1) {
    const byte = body[index];
    if (byte === QUOTE) inString = !inString;
    else if (inString) index += byte === BACKSLASH ? 1 : 0;
    else if ((byte === COMMA || byte === BRACKET || byte === BRACE) && ++values > LIMITS.bodyValues)
      return exceeded('bodyValues');
  }
  return undefined;
}

/** Limits a query's length, tokens and repeated names. Validation takes quadratic time in the repeats. */
export function checkQueryText(query: unknown): LimitExceeded | undefined {
  if (typeof query !== 'string' || query.length <= 2 * LIMITS.fieldRepeats) return undefined;
  return checkLimit('queryLength', query.length) ?? checkTokens(new Lexer(new Source(query)));
}

function checkTokens(lexer: Lexer): LimitExceeded | undefined {
  const uses = new Map<string, number>();
  try {
    for (let tokens = 1; lexer.advance().kind !== TokenKind.EOF; tokens += 1) {
      const { kind, value } = lexer.token;
      if (kind === TokenKind.NAME) uses.set(value, (uses.get(value) ?? 0) + 1);
      const refusal =
        checkLimit('queryTokens', tokens) ??
        checkLimit('fieldRepeats', kind === TokenKind.NAME ? (uses.get(value) ?? 0) : 0);
      if (refusal) return refusal;
    }
  } catch {
    // The parser will meet the same syntax error, and report it.
  }
  return undefined;
}
