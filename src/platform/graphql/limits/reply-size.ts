import type { ExecutionResult } from 'graphql';
import type { LimitExceeded } from '../../results/errors.js';
import { escapedLength, LONGEST_ESCAPE } from '../../text/escaped-length.js';
import { checkLimit } from './limits.js';

/** Below this, a reply is small however much of it is escaped, and is spared the search. */
const FEW_CHARACTERS = 2 ** 18 / LONGEST_ESCAPE;

const sizes = new WeakMap<object, number>();

/** Aliases and relations can repeat one long note thousands of times, which costs memory only once it is written out. */
export function checkReplySize(result: ExecutionResult): LimitExceeded | undefined {
  return checkLimit('replyCharacters', replyCharacters(result));
}

/** About as many as it has once it is written as JSON. */
export function replyCharacters({ data }: ExecutionResult): number {
  if (!data) return 0;
  let characters = sizes.get(data);
  if (characters === undefined) {
    characters = charactersIn(data, ({ length }) => length);
    if (characters > FEW_CHARACTERS && !checkLimit('replyCharacters', characters))
      characters = charactersIn(data, escapedLength);
    sizes.set(data, characters);
  }
  return characters;
}

function charactersIn(value: unknown, lengthOf: (text: string) => number): number {
  if (typeof value === 'string') return lengthOf(value);
  if (typeof value !== 'object' || value === null) return 4;
  let characters = 0;
  if (Array.isArray(value)) for (const item of value) characters += charactersIn(item, lengthOf);
  else
    for (const key in value)
      characters += key.length + charactersIn((value as Record<string, unknown>)[key], lengthOf);
  return characters;
}
