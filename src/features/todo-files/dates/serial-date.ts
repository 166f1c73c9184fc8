import { DAY_MS } from '../../../platform/time/clock.js';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import type { TimeOfDay } from '../../../calendar/phrases/time-of-day.js';

const DAY_ZERO = Date.UTC(1899, 11, 30);

/** Reads a spreadsheet's count of days, for 1954 to 2119 only: a smaller number is more likely no date. */
export function parseSerialDate(text: string): { date: LocalDate; clock?: TimeOfDay } | undefined {
  if (!/^[2-7]\d{4}(?:[.,]\d+)?$/.test(text)) return undefined;
  const days = Number(text.replace(',', '.'));
  const iso = new Date(DAY_ZERO + Math.round((days * DAY_MS) / 1000) * 1000).toISOString();
  const clock = { time: iso.slice(11, 16), milliseconds: Number(iso.slice(17, 19)) * 1000 };
  return { date: iso.slice(0, 10), clock: Number.isInteger(days) ? undefined : clock };
}
