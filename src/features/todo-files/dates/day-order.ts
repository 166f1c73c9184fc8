import { err, ok, type Result } from 'neverthrow';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import { dateInOrder, type Order, type WrittenDate } from '../../../calendar/phrases/written-date.js';

/** `unsettled`: nothing in the column shows its order. `mixed`: it has dates in both orders. */
export type DateProblem = 'unreadable' | 'unsettled' | 'mixed';

/** In these languages of Todoist the day always comes first. */
const DAY_FIRST_LANGUAGES = new Set('cs da de es fi fr it nb nl pl pt ru tr uk'.split(' '));

/** Settles whether a column puts the day or the month first. It must see every date before it reads one. */
export class DayOrder {
  private readonly seen = new Set<Order>();

  /** A heading such as `Due (dd/mm/yyyy)` is evidence. Without any, the file's `shared` order decides. */
  constructor(
    heading: string,
    private readonly today: LocalDate,
    private readonly shared: Set<Order>,
  ) {
    if (/\bdd?[/.-]mm?[/.-]yy/i.test(heading)) this.seen.add('day first');
    if (/\bmm?[/.-]dd?[/.-]yy/i.test(heading)) this.seen.add('month first');
  }

  observe(written: WrittenDate): void {
    const [first, second] = written.numbers;
    if (written.order !== undefined || Math.max(first, second) <= 12) return;
    const order = first > 12 ? 'day first' : 'month first';
    if (!this.seen.has(order) && dateInOrder(written, order, this.today) !== undefined) {
      this.seen.add(order);
      this.shared.add(order);
    }
  }

  resolve(written: WrittenDate, language: string): Result<LocalDate, DateProblem> {
    const order = written.order ?? this.orderOf(written, language);
    const date = dateInOrder(written, order ?? 'day first', this.today);
    if (date === undefined) return err('unreadable');
    if (order === undefined) return err(this.seen.size === 0 ? 'unsettled' : 'mixed');
    return ok(date);
  }

  private orderOf({ numbers: [first, second] }: WrittenDate, language: string): Order | undefined {
    if (first > 12 || first === second) return 'day first';
    if (second > 12) return 'month first';
    if (this.seen.size === 0 && DAY_FIRST_LANGUAGES.has(language)) return 'day first';
    const evidence = this.seen.size === 0 ? this.shared : this.seen;
    return evidence.size === 1 ? [...evidence][0] : undefined;
  }
}
