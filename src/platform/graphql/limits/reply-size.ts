import type { ExecutionResult } from 'graphql';
import type { LimitExceeded } from '../../core/errors.js';
import { checkLimit } from './limits.js';

/** Aliases and relations can repeat one long note thousands of times, which costs memory only once it is written out. */
export function checkReplySize({ data }: ExecutionResult): LimitExceeded | undefined {
  return checkLimit('replyCharacters', charactersIn(data));
}

function charactersIn(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null) return 4;
  let characters = 0;
  if (Array.isArray(value)) for (const item of value) characters += charactersIn(item);
  else
    for (const key in value) characters += key.length + charactersIn((value as Record<string, unknown>)[key]);
  return characters;
}
