import type { ExecutionResult } from 'graphql';
import type { LimitExceeded } from '../../results/errors.js';
import { escapedLength, LONGEST_ESCAPE } from '../../text/escaped-length.js';
import { checkLimit } from './limits.js';

/** Below this, a reply is small however much of it is escaped, so its escapes are not counted. */
const FEW_CHARACTERS = 2 ** 18 / LONGEST_ESCAPE;

const sizes = new WeakMap<object, number>();

/** Refuses a reply before it is serialised, as aliases and relations can repeat a long note many times. */
export function checkReplySize(result: ExecutionResult): LimitExceeded | undefined {
  return checkLimit('replyCharacters', replyCharacters(result));
}

/** Estimates the length of a result as JSON. */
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
