import type { Piece, LineContext } from './piece.js';
import { readDay } from './read-day.js';
import { readRepeat } from './read-repeat.js';
import { readTime } from './read-time.js';
import { CONNECTORS, NOT_BEFORE_A_DATE, scheduleWord, ZONE_WORDS } from './vocabulary.js';
import type { Found, Word } from './words.js';

const MAX_PHRASE_WORDS = 20;
/** A real line has a few dozen phrases to try. One made of nothing but numbers would have thousands. */
const MAX_PHRASES = 500;

/** Finds the last date, time and repeat of a line, each in its longest wording. */
export function findPieces(
  words: readonly Word[],
  taken: ReadonlySet<number>,
  context: LineContext,
): Found<Piece>[] {
  const spelled = words.map(({ bare }, place) => (taken.has(place) ? undefined : scheduleWord(bare)));
  const found: Found<Piece>[] = [];
  let tried = 0;
  for (let last = words.length - 1; last >= 0 && tried < MAX_PHRASES; last -= 1) {
    for (const { first, value: phrase } of phrasesEndingAt(last, words, spelled)) {
      tried += 1;
      const value =
        readRepeat(phrase, context.today) ?? readDay(phrase, context.today) ?? readTime(phrase, context);
      if (!value) continue;
      const candidate = { first, last, value };
      const next = found[0]?.first === last + 1 ? found[0].value : undefined;
      if (!found.some((other) => clash(other.value, value))) {
        if (isMeant(candidate, words, taken, next)) found.unshift(candidate);
        // In "move it to Friday 9am", the time belongs to the day that stays in the title.
        else if (next?.time && !next.repeat && value.place !== 'before a time') found.shift();
      }
      // If a phrase stays in the title, so do the shorter phrases within it.
      last = first;
      break;
    }
  }
  return found;
}

/** Lists the phrases that end at a word, longest first. */
function phrasesEndingAt(
  last: number,
  words: readonly Word[],
  spelled: readonly (string | undefined)[],
): Found<string>[] {
  const phrases: Found<string>[] = [];
  for (let first = last; first > last - MAX_PHRASE_WORDS; first -= 1) {
    const [word, spelling] = [words[first], spelled[first]];
    if (!word || spelling === undefined) break;
    const [rest] = phrases;
    const value = rest ? `${spelling}${word.text.slice(word.bare.length)} ${rest.value}` : spelling;
    phrases.unshift({ first, last, value });
  }
  return phrases;
}

function clash(one: Piece, other: Piece): boolean {
  return (['date', 'time', 'repeat'] as const).some(
    (part) => one[part] !== undefined && other[part] !== undefined,
  );
}

function isMeant(
  { first, last, value }: Found<Piece>,
  words: readonly Word[],
  taken: ReadonlySet<number>,
  next: Piece | undefined,
): boolean {
  const [before, opening, closing, after] = [words[first - 1], words[first], words[last], words[last + 1]];
  const nextWord = after?.bare.toLowerCase() ?? '';
  const hasLead = /^(?:on|at|by|due|in|every|each)\b/i.test(opening?.text ?? '');
  if (!hasLead && !taken.has(first - 1) && NOT_BEFORE_A_DATE.has(before?.text.toLowerCase() ?? ''))
    return false;
  if (value.time !== undefined && ZONE_WORDS.has(nextWord)) return false;
  if (value.place === 'before a time') return next?.time !== undefined;

  const endsClause =
    !after ||
    next !== undefined ||
    taken.has(last + 1) ||
    closing?.text !== closing?.bare ||
    CONNECTORS.has(nextWord);
  // Capitals in the middle of a line make a name: "Watch Tomorrow Never Dies".
  const isName =
    before !== undefined && [opening, after].every((word) => /^\p{Lu}\p{Ll}/u.test(word?.text ?? ''));
  return endsClause || (value.place === 'anywhere' && !isName);
}
