import type { Chrono, ParsedComponents } from 'chrono-node';
import { parseLocalTime, type LocalDate, type LocalTime } from '../../../calendar/wall-clock.js';
import { dateOf, nextDateOf } from '../../../calendar/phrases/calendar.js';

/** The locales are loaded when first needed, so that they don't slow the server's start. */
const LOCALES = new Map<string, () => Promise<{ casual: Pick<Chrono, 'parse'> }>>([
  ['ar', () => import('chrono-node/ar')],
  ['de', () => import('chrono-node/de')],
  ['en', () => import('chrono-node/en')],
  ['es', () => import('chrono-node/es')],
  ['fi', () => import('chrono-node/fi')],
  ['fr', () => import('chrono-node/fr')],
  ['id', () => import('chrono-node/id')],
  ['it', () => import('chrono-node/it')],
  ['ja', () => import('chrono-node/ja')],
  ['nl', () => import('chrono-node/nl')],
  ['pt', () => import('chrono-node/pt')],
  ['ru', () => import('chrono-node/ru')],
  ['sv', () => import('chrono-node/sv')],
  ['uk', () => import('chrono-node/uk')],
  ['vi', () => import('chrono-node/vi')],
  ['zh', () => import('chrono-node/zh')],
]);

export interface NaturalDate {
  readonly date: LocalDate;
  readonly time?: LocalTime;
}

const NOON = 12;

/** Asks chrono, and takes its answer only if that accounts for all of the phrase. */
export async function parseNaturalDate(
  phrase: string,
  language: string,
  today: LocalDate,
): Promise<NaturalDate | undefined> {
  const load = LOCALES.get(language);
  // It would guess the order of day and month in 1/2.
  if (!load || /\d[/.-]\d/.test(phrase)) return undefined;
  // Chrono counts in the zone of the process. There, noon on the user's date is on that date whatever the zone.
  const reference = new Date(`${today}T${NOON}:00`);
  const { casual } = await load();
  try {
    const [result] = casual.parse(phrase, reference, { forwardDate: true });
    if (result?.text.trim() !== phrase || result.end) return undefined;
    return namesDay(result.start) ? dateIn(result.start, today) : undefined;
  } catch {
    return undefined;
  }
}

/** Accepts a named day, but not "March", "in 2 hours" or "tomorrow evening", whose time would be a guess. */
function namesDay(parts: ParsedComponents): boolean {
  if (parts.isCertain('timezoneOffset')) return false;
  if (!parts.isCertain('hour') && parts.get('hour') !== NOON) return false;
  return parts.isCertain('day') || parts.isCertain('weekday') || parts.tags().has('result/relativeDate');
}

function dateIn(parts: ParsedComponents, today: LocalDate): NaturalDate | undefined {
  const get = (name: Parameters<ParsedComponents['get']>[0]): number => parts.get(name) ?? 0;
  const date =
    parts.isCertain('month') && !parts.isCertain('year')
      ? nextDateOf(get('month'), get('day'), today)
      : dateOf(get('year'), get('month'), get('day'));
  if (date === undefined) return undefined;
  if (!parts.isCertain('hour')) return { date };
  const time = [get('hour'), get('minute')].map((value) => String(value).padStart(2, '0')).join(':');
  return { date, time: parseLocalTime(time) };
}
