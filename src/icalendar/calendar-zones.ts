import type { Instant } from '../platform/time/clock.js';
import { canonicalTimeZone } from '../platform/time/time-zone.js';
import type { DueInput } from '../calendar/due.js';
import { instantOf } from '../calendar/wall-clock.js';
import { ZoneClock, type Timestamp } from '../calendar/timestamps.js';
import { firstOf, type Component } from './components.js';
import { unescapeText } from './content-lines.js';
import { zoneOfWindowsName } from './windows-zones.js';
import { offsetIn, readZoneDefinition, type ZoneDefinition } from './zone-definition.js';

export interface CalendarTime extends Timestamp {
  readonly zoneId?: string;
}

export interface PlacedDue {
  readonly due: DueInput;
  /** Says why the due date may not be what was meant. */
  readonly doubt?: string;
}

/** This is more zones than the world has. It is limited because looking up an unknown name is slow. */
const MAX_ZONES = 1000;
const HOUR_MS = 3_600_000;

/** Places a file's times: by a zone's name if that is known, or else by the file's own VTIMEZONE. */
export class CalendarZones {
  private readonly names = new Map<string, string | undefined>();
  private readonly definitions = new Map<string, ZoneDefinition | undefined>();
  private readonly home: ZoneClock;

  constructor(readonly timeZone: string) {
    this.home = new ZoneClock(timeZone);
  }

  define(component: Component): void {
    const id = unescapeText(firstOf(component, 'TZID')?.value ?? '').trim();
    if (this.names.size >= MAX_ZONES || this.nameOf(id) !== undefined) return;
    this.names.set(id, ianaName(firstOf(component, 'X-LIC-LOCATION')?.value ?? ''));
    this.definitions.set(id, readZoneDefinition(component));
  }

  /** A rule counts days in the zone that it was written in, so a due date that `repeats` stays there. */
  dueOf(value: CalendarTime, repeats: boolean): PlacedDue {
    const { date, time, zoneId } = value;
    if (time === undefined) return { due: { date } };
    const offset = this.offsetOf(value);
    if (offset === undefined) {
      const name = zoneId === undefined ? this.home.timeZone : this.nameOf(zoneId);
      const due = { date, time, timeZone: name ?? this.home.timeZone };
      return name ? { due } : { due, doubt: `is unknown, so the time was taken to be in ${due.timeZone}` };
    }
    if (repeats && value.offset === 0) return { due: { date, time, timeZone: 'UTC' } };
    const atHome = { ...this.home.wallClock(value.clock - offset), timeZone: this.home.timeZone };
    if (!repeats) return { due: atHome };
    const fixed = atHome.date === date && atHome.time === time ? undefined : fixedZone(offset);
    const due = fixed ? { date, time, timeZone: fixed } : atHome;
    return { due, doubt: `has no known name, so the todo repeats by the clock of ${due.timeZone}` };
  }

  instantOf(value: CalendarTime): Instant {
    const name = value.zoneId === undefined ? undefined : this.nameOf(value.zoneId);
    if (name && value.offset === undefined) return instantOf(value.date, value.time ?? '00:00', name);
    return this.home.instantOf({ clock: value.clock, offset: this.offsetOf(value) });
  }

  private offsetOf(value: CalendarTime): number | undefined {
    if (value.offset !== undefined || value.zoneId === undefined) return value.offset;
    const definition = this.nameOf(value.zoneId) ? undefined : this.definitions.get(value.zoneId);
    return definition && offsetIn(definition, value);
  }

  private nameOf(id: string): string | undefined {
    if (!this.names.has(id) && this.names.size < MAX_ZONES) this.names.set(id, ianaName(id));
    return this.names.get(id);
  }
}

/** A prefix as in `/mozilla.org/20070129_1/Europe/Berlin` only says whose database the zone came from. */
function ianaName(id: string): string | undefined {
  const parts = id.trim().slice(-200).split('/');
  const candidates = [3, 2, 1].map((count) => parts.slice(-count).join('/'));
  const name =
    zoneOfWindowsName(parts.join('/')) ?? candidates.find((candidate) => canonicalTimeZone(candidate));
  return name && canonicalTimeZone(name);
}

/** The `Etc` zones have their signs the other way round. */
function fixedZone(offset: number): string | undefined {
  const hours = offset / HOUR_MS;
  return canonicalTimeZone(`Etc/GMT${hours > 0 ? '-' : '+'}${Math.abs(hours)}`);
}
