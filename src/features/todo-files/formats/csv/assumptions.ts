import { warning, type Warning } from './table.js';

/** Collects a reader's assumptions. Each is reported once, at the first line to which it applies. */
export class Assumptions {
  private readonly said = new Set<string>();
  private readonly waiting: Warning[] = [];

  add(line: number, message: string | undefined): void {
    if (message === undefined || this.said.has(message)) return;
    this.said.add(message);
    this.waiting.push(warning(line, message));
  }

  take(): Warning[] {
    return this.waiting.splice(0);
  }
}
