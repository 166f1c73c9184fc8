import { LRUCache } from 'lru-cache';
import { err, ok, type Result } from 'neverthrow';
import { endOfPeriod, parseRelativeDate } from '../../../calendar/phrases/relative-date.js';
import { firstFitting } from '../../../calendar/phrases/repeat-pattern.js';
import { recurrenceOfPhrase, type RepeatPhrase } from '../../../calendar/phrases/repeat-phrase.js';
import { splitTime } from '../../../calendar/phrases/time-of-day.js';
import { type Order, parseWrittenDate } from '../../../calendar/phrases/written-date.js';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import { excerpt } from '../../../platform/text/reading.js';
import { type CellDate, phraseOf } from './cell-date.js';
import { type DateProblem, DayOrder } from './day-order.js';
import { parseLocalMonth } from './local-names.js';
import { type NaturalDate, parseNaturalDate } from './natural-date.js';
import { parseRepeat } from './repeat-languages.js';
import { parseSerialDate } from './serial-date.js';

type Outcome = Result<CellDate, DateProblem>;

/** Chrono takes a hundred times as long as the rest, so a column of prose must not all go to it. */
const MAX_NATURAL_PHRASES = 3000;

/** Reads the dates of one column. Every cell is to be observed before any is read. */
export class DateColumn {
  /** Stays false while every time is midnight, which is how spreadsheets and databases write a plain date. */
  hasTimes = false;
  private readonly order: DayOrder;
  private readonly outcomes = new LRUCache<string, Outcome>({ max: 5000 });
  private readonly naturalDates = new Map<string, NaturalDate | undefined>();

  constructor(
    readonly heading: string,
    private readonly today: LocalDate,
    ordersOfFile = new Set<Order>(),
  ) {
    this.order = new DayOrder(heading, today, ordersOfFile);
  }

  observe(cell: string): void {
    if (cell === '' || /^\d{4}-\d\d-\d\d$/.test(cell)) return;
    const phrase = phraseOf(cell);
    const { rest, clock } = splitTime(phrase);
    if (clock && (clock.time !== '00:00' || clock.offset)) this.hasTimes = true;
    if (!/\d[/. -]+\d/.test(rest)) return;
    const repeat = parseRepeat(phrase);
    for (const text of repeat ? [repeat.starting, repeat.until] : [rest]) {
      const written = parseWrittenDate(text ?? '');
      if (written) this.order.observe(written);
    }
  }

  /** The error is the reason for a leftover: it names the cell, and the fix if there is one. */
  async read(cell: string, language = 'en'): Promise<Result<CellDate, string>> {
    const phrase = phraseOf(cell);
    const key = `${language} ${phrase}`;
    let outcome = this.outcomes.get(key);
    if (!outcome) {
      const repeat = parseRepeat(phrase);
      outcome = await (repeat
        ? this.readSeries(repeat, repeat.language ?? language)
        : this.readDate(phrase, language));
      this.outcomes.set(key, outcome);
    }
    return outcome.mapErr((problem) => this.reasonFor(cell, problem));
  }

  private async readDate(phrase: string, language: string): Promise<Outcome> {
    const serial = parseSerialDate(phrase);
    if (serial) return ok({ ...serial, spelling: 'serial' });

    const { rest, clock } = splitTime(phrase);
    const written = parseLocalMonth(rest, language) ?? parseWrittenDate(rest);
    if (written) {
      const spelling = written.year === undefined ? 'relative' : 'absolute';
      return this.order.resolve(written, language).map((date) => ({ date, clock, spelling }));
    }
    const date = rest === '' && clock ? this.today : parseRelativeDate(rest, this.today);
    if (date !== undefined) return ok({ date, clock, spelling: 'relative' });

    const spelling = /\d{4}/.test(rest) ? 'absolute' : 'relative';
    const day = await this.readNatural(rest, language);
    if (day && day.time === undefined) return ok({ date: day.date, clock, spelling });
    const timed = clock ? await this.readNatural(phrase, language) : day;
    if (timed?.time === undefined) return err('unreadable');
    return ok({ date: timed.date, clock: { time: timed.time, milliseconds: 0 }, spelling });
  }

  private async readNatural(phrase: string, language: string): Promise<NaturalDate | undefined> {
    const key = `${language} ${phrase}`;
    if (
      /\p{L}/u.test(phrase) &&
      !this.naturalDates.has(key) &&
      this.naturalDates.size < MAX_NATURAL_PHRASES
    ) {
      this.naturalDates.set(key, await parseNaturalDate(phrase, language, this.today));
    }
    return this.naturalDates.get(key);
  }

  private async readSeries(repeat: RepeatPhrase, language: string): Promise<Outcome> {
    const start = await this.readDate(repeat.starting ?? 'today', language);
    if (start.isErr()) return start;
    const end = await this.endOf(repeat, start.value.date, language);
    if (end.isErr()) return err(end.error);
    const date = firstFitting(repeat.pattern, start.value.date);
    if (date === undefined) return err('unreadable');
    return ok({
      date,
      clock: repeat.clock ?? start.value.clock,
      recurrence: recurrenceOfPhrase(repeat, end.value),
      spelling: start.value.spelling,
    });
  }

  private async endOf(
    repeat: RepeatPhrase,
    start: LocalDate,
    language: string,
  ): Promise<Result<LocalDate | undefined, DateProblem>> {
    if (repeat.until !== undefined)
      return (await this.readDate(repeat.until, language)).map(({ date }) => date);
    if (repeat.for === undefined) return ok(undefined);
    const last = endOfPeriod(start, repeat.for);
    return last === undefined ? err('unreadable') : ok(last);
  }

  private reasonFor(cell: string, problem: DateProblem): string {
    const place = `${excerpt(cell.trim())} in the column ${this.heading}`;
    if (problem === 'unreadable') return `Could not read ${place} as a date`;
    const cause = problem === 'mixed' ? 'the column has both orders' : 'no other date in the file shows it';
    return `Could not tell whether ${place} has the day or the month first, as ${cause}: write it as YYYY-MM-DD`;
  }
}
