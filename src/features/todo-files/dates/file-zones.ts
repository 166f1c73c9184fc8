import type { Instant } from '../../../platform/time/clock.js';
import { canonicalTimeZone } from '../../../platform/time/time-zone.js';
import type { DueInput } from '../../../calendar/due.js';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import type { Setting } from '../format.js';
import { ZoneClock } from '../../../calendar/timestamps.js';
import type { CellDate } from './cell-date.js';

/** These are limited because each zone keeps a cache, and each unknown name costs Intl a search. */
const MAX_ZONES = 50;
const MAX_ZONE_NAMES = 1000;

/** Places the dates of a file in time: in the zone that their row names, or else in the user's. */
export class FileZones {
  readonly today: LocalDate;
  private readonly userClock: ZoneClock;
  private readonly clocks = new Map<string, ZoneClock>();
  private readonly names = new Map<string, string | undefined>();

  constructor({ now, timeZone }: Setting) {
    this.userClock = new ZoneClock(timeZone);
    this.today = this.userClock.wallClock(now).date;
  }

  zoneNamed(name: string): string | undefined {
    if (!this.names.has(name) && this.names.size < MAX_ZONE_NAMES)
      this.names.set(name, canonicalTimeZone(name));
    return this.names.get(name);
  }

  /** A time with an offset becomes what the zone's clocks show at that instant. */
  dueOf(cell: Pick<CellDate, 'date' | 'clock'>, timeZone?: string): DueInput {
    const { date, clock } = cell;
    if (!clock) return { date };
    if (clock.offset === undefined) return { date, time: clock.time, timeZone };
    return { ...this.clockOf(timeZone).wallClock(this.instantOf(cell)), timeZone };
  }

  instantOf({ date, clock }: Pick<CellDate, 'date' | 'clock'>): Instant {
    const local = Date.parse(`${date}T${clock?.time ?? '00:00'}Z`) + (clock?.milliseconds ?? 0);
    return this.userClock.instantOf({ clock: local, offset: clock?.offset });
  }

  private clockOf(timeZone: string | undefined): ZoneClock {
    if (timeZone === undefined) return this.userClock;
    if (this.clocks.size > MAX_ZONES) this.clocks.clear();
    const clock = this.clocks.get(timeZone) ?? new ZoneClock(timeZone);
    this.clocks.set(timeZone, clock);
    return clock;
  }
}
