import { MONTHS, WEEKDAYS } from '../../calendar/phrases/calendar.js';

function setOf(...texts: readonly string[]): ReadonlySet<string> {
  return new Set(texts.flatMap((text) => text.split(' ')));
}

/** Only these words can be part of a schedule. The date readers alone would take "Tom", "Marc" and "EV". */
const SCHEDULE_WORDS = setOf(
  ...MONTHS,
  ...WEEKDAYS.map((day) => `${day} ${day}s`),
  'jan feb mar apr jun jul aug sep sept oct nov dec mon tue tues wed weds thu thur thurs fri sat sun',
  'today tonight tomorrow morning afternoon evening night noon midday midnight am pm a.m p.m',
  'day days week weeks month months quarter quarters year years hour hours minute minutes min mins',
  'weekday weekdays workday weekend daily everyday weekly fortnightly monthly quarterly yearly annually',
  'every each other first second third fourth fifth last next this end after starting from until ending',
  'a an the of in on at @ by due for and &',
);

const SPELLINGS = new Map([
  ['tmr', 'tomorrow'],
  ['tmrw', 'tomorrow'],
  ['till', 'until'],
  ...'one two three four five six seven eight nine ten eleven twelve'
    .split(' ')
    .map((word, index) => [word, String(index + 1)] as const),
]);

/** After one of these, a day is talked about: "the Monday meeting", "notes from Friday". */
export const NOT_BEFORE_A_DATE = setOf(
  'the a an my our your his her their that some last every each other of from to about since until till',
  'before after between than black good cyber easter',
);

/** These go on with the sentence, so the word before them describes no noun: "call Friday about the rent". */
export const CONNECTORS = setOf(
  'about re regarding with to for at in if and then before after so because - – —',
);

/** A time before one of these is not on the user's clock. */
export const ZONE_WORDS = setOf(
  'utc gmt et est edt ct cst cdt mst mdt pt pst pdt bst cet cest ist jst aest aedt',
);

/** Spells a word as the date readers do, or gives undefined if it has no place in a date, time or repeat. */
export function scheduleWord(bare: string): string | undefined {
  // Written so, SAT and SUN are names.
  if (bare.length > 24 || /^(?:SAT|SUN)$/.test(bare)) return undefined;
  const word = bare.normalize('NFKC').toLowerCase();
  const isKnown = /^@?\d/.test(word) || word.split(/[,/]/).every((part) => SCHEDULE_WORDS.has(part));
  if (!isKnown) return SPELLINGS.get(word);
  return /^[a-z/]+$/.test(word) ? word.replaceAll('/', ',') : word;
}
