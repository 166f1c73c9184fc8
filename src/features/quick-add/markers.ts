import { characterCount } from '../../platform/text/text.js';
import { MAX_TAG, MAX_TAGS, type Priority, tagKey, type TodoList } from '../todos/index.js';
import { aliasKey, type Player } from '../users/index.js';
import type { Found, Word } from './words.js';

const PRIORITY_WORDS = new Map<string, Priority>([
  ['p1', 'URGENT'],
  ['p2', 'HIGH'],
  ['p3', 'MEDIUM'],
  ['p4', 'LOW'],
]);
const TAG = /^[#＃]([^#＃"'“„‘«「『`][^#＃]*)$/u;
/** A tag needs one of these characters. Otherwise it is a number, as in "bug #12". */
const LETTER_OR_EMOJI = /[\p{L}\p{Extended_Pictographic}\p{Regional_Indicator}]/u;

/** Finds the last `+` that a list's name follows. The longest name wins, and then the first list with it. */
export function findList(words: readonly Word[], lists: readonly TodoList[]): Found<TodoList> | undefined {
  if (lists.length === 0) return undefined;
  const byKey = new Map(lists.toReversed().map((list) => [tagKey(list.name), list]));
  const longest = Math.max(0, ...Array.from(byKey.keys(), (key) => key.length));
  const keys = words.map(({ text, bare }) => ({ whole: tagKey(text), bare: tagKey(bare) }));
  for (let first = words.length - 1; first >= 0; first -= 1) {
    if (!keys[first]?.whole.startsWith('+')) continue;
    let found: Found<TodoList> | undefined;
    let before = '';
    for (const [offset, { whole, bare }] of keys.slice(first, first + longest).entries()) {
      const value = byKey.get((before + whole).slice(1)) ?? byKey.get((before + bare).slice(1));
      if (value) found = { first, last: first + offset, value };
      before += `${whole} `;
      if (before.length > longest) break;
    }
    if (found) return found;
  }
  return undefined;
}

/** Finds the tags. A tag that is too long, or one too many, stays in the title. */
export function findTags(words: readonly Word[], taken: ReadonlySet<number>): Found<string>[] {
  const keys = new Set<string>();
  return words.flatMap(({ bare }, place) => {
    const value = TAG.exec(bare)?.[1] ?? '';
    if (taken.has(place) || !LETTER_OR_EMOJI.test(value) || characterCount(value) > MAX_TAG) return [];
    if (keys.size < MAX_TAGS) keys.add(tagKey(value));
    return keys.has(tagKey(value)) ? [{ first: place, last: place, value }] : [];
  });
}

/** Finds each `@alias` that names one of these people. */
export function findPeople(
  words: readonly Word[],
  taken: ReadonlySet<number>,
  people: readonly Player[],
): Found<Player>[] {
  const byKey = new Map(people.map((person) => [aliasKey(`@${person.alias}`), person]));
  return words.flatMap(({ text, bare }, place) => {
    const value = byKey.get(aliasKey(text)) ?? byKey.get(aliasKey(bare));
    return value && !taken.has(place) ? [{ first: place, last: place, value }] : [];
  });
}

export function findPriority(
  words: readonly Word[],
  taken: ReadonlySet<number>,
): Found<Priority> | undefined {
  const values = words.map(({ bare }, place) =>
    taken.has(place) ? undefined : PRIORITY_WORDS.get(bare.toLowerCase()),
  );
  const place = values.findLastIndex(Boolean);
  const value = values[place];
  return value && { first: place, last: place, value };
}
