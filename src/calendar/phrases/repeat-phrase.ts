import type { RecurrenceInput, RepeatFrom } from '../recurrence.js';
import type { LocalDate } from '../wall-clock.js';
import { parsePattern, type Pattern } from './repeat-pattern.js';
import { splitTime, type TimeOfDay } from './time-of-day.js';

/** A repeating phrase keeps its dates as text, because reading them needs the day-or-month order. */
export interface RepeatPhrase {
  readonly pattern: Pattern;
  readonly from: RepeatFrom;
  readonly clock?: TimeOfDay;
  readonly starting?: string;
  readonly until?: string;
  readonly for?: string;
}

const ADVERBS = new Map([
  ['daily', 'day'],
  ['everyday', 'day'],
  ['weekdays', 'weekday'],
  ['weekly', 'week'],
  ['fortnightly', '2 weeks'],
  ['monthly', 'month'],
  ['quarterly', 'quarter'],
  ['yearly', 'year'],
  ['annually', 'year'],
]);
const CLAUSE = / (starting|from|until|ending|for) (?:on |from )?/;
const CLAUSE_NAMES = new Map([
  ['from', 'starting'],
  ['ending', 'until'],
]);

/** Reads a lower-case phrase such as `every! 2 weeks at 9am starting 4 jan`, wholly or not at all. */
export function parseRepeatPhrase(phrase: string): RepeatPhrase | undefined {
  const spelled = phrase.replace(/^[a-z]+/, (word) => {
    const period = ADVERBS.get(word);
    return period === undefined ? word : `every ${period}`;
  });
  const [, opening = '', body] =
    /^((?:every|ev|each) ?!|every|ev|each|after(?= \d+ [dwmy])) (.+)$/.exec(spelled) ?? [];
  if (body === undefined) return undefined;

  const pieces = ['every', ...body.split(CLAUSE)];
  const clauses = new Map<string, string>();
  let clock: TimeOfDay | undefined;
  for (let index = 0; index < pieces.length; index += 2) {
    const [word = '', text = ''] = pieces.slice(index);
    const name = CLAUSE_NAMES.get(word) ?? word;
    const split = splitTime(text);
    if (clauses.has(name) || (clock && split.clock) || split.clock?.offset !== undefined) return undefined;
    clauses.set(name, split.rest);
    clock ??= split.clock;
  }
  const pattern = parsePattern(clauses.get('every') ?? '');
  if (!pattern || (clauses.has('until') && clauses.has('for'))) return undefined;
  return {
    pattern,
    from: opening.endsWith('!') || opening === 'after' ? 'COMPLETION' : 'DUE_DATE',
    clock,
    starting: clauses.get('starting'),
    until: clauses.get('until'),
    for: clauses.get('for'),
  };
}

/** Turns a phrase into a rule, once its last day has been read. */
export function recurrenceOfPhrase(
  { pattern, from }: RepeatPhrase,
  last: LocalDate | undefined,
): Required<RecurrenceInput> {
  return {
    rule: last === undefined ? pattern.rule : `${pattern.rule};UNTIL=${last.replaceAll('-', '')}`,
    from,
  };
}
