import type { Clock, Instant } from '../platform/time/clock.js';

/** A clock that moves only when it is told to. */
export class TestClock implements Clock {
  private instant: Instant;

  constructor(start: string = '2027-01-04T09:00:00Z') {
    this.instant = Date.parse(start);
  }

  now(): Instant {
    return this.instant;
  }

  set(time: string): void {
    this.instant = Date.parse(time);
  }

  advance(milliseconds: number): void {
    this.instant += milliseconds;
  }
}
