import { LRUCache } from 'lru-cache';
import type { WrittenDate } from '../../../calendar/phrases/written-date.js';

export function withoutAccents(word: string): string {
  return word
    .normalize('NFD')
    .replace(/\p{Mn}|\.$/gu, '')
    .toLowerCase();
}

const months = new LRUCache<string, Map<string, number>>({ max: 50 });

/** Takes each month's name from Intl, both alone and within a date, where many languages decline it. */
function monthsOf(language: string): Map<string, number> {
  const known = months.get(language) ?? new Map<string, number>();
  if (months.has(language)) return known;
  for (const month of ['short', 'long'] as const) {
    for (const day of [undefined, 'numeric'] as const) {
      const format = new Intl.DateTimeFormat(language, { month, day, timeZone: 'UTC', calendar: 'gregory' });
      for (let index = 0; index < 12; index += 1) {
        const date = Date.UTC(2000, index);
        const name = day
          ? format.formatToParts(date).find(({ type }) => type === 'month')?.value
          : format.format(date);
        if (name && /\p{L}/u.test(name)) known.set(withoutAccents(name), index + 1);
      }
    }
  }
  months.set(language, known);
  return known;
}

const DAY_MONTH_YEAR = /^(\d\d?)(?:\.|er|º)? (?:de )?(.+?),?(?: (?:de )?(\d{4})(?: ?[гр]\.?)?)?$/;

/** Reads `7 mär 2027`. A name may be cut to three letters or more, as long as it fits one month alone. */
export function parseLocalMonth(phrase: string, language: string): WrittenDate | undefined {
  const [, day, given = '', year] =
    (language !== 'en' && /^[a-z]{2}$/.test(language) && DAY_MONTH_YEAR.exec(phrase)) || [];
  if (day === undefined) return undefined;
  const [names, word] = [monthsOf(language), withoutAccents(given)];
  const fitting = new Set(
    [...names].filter(([name]) => word.length >= 3 && name.startsWith(word)).map(([, month]) => month),
  );
  const month = names.get(word) ?? (fitting.size === 1 ? [...fitting][0] : undefined);
  if (month === undefined) return undefined;
  return {
    year: year === undefined ? undefined : Number(year),
    numbers: [month, Number(day)],
    order: 'month first',
  };
}
