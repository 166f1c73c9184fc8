import { formatCount } from '../../../platform/text/validation.js';

export interface ImportWarning {
  readonly line: number | null;
  readonly message: string;
}

const MAX_CAUSES = 500;
const EXAMPLES_OF_A_CAUSE = 5;
const LINES_NAMED = 10;
const MAX_MESSAGE_LENGTH = 500;

/** Where something applies: how often, and on which of the first lines. */
class Places {
  count = 0;
  readonly lines: number[] = [];

  add(line: number | null): void {
    this.count += 1;
    if (line !== null && this.lines.length <= LINES_NAMED) this.lines.push(line);
  }

  /** Without the first few. */
  after(skipped: number): string {
    const lines = this.lines.slice(skipped);
    const named = `${lines.length === 1 ? 'line' : 'lines'} ${lines.join(', ')}${this.count > this.lines.length ? '…' : ''}`;
    return `${formatCount(this.count - skipped)} more${lines.length > 0 ? ` (${named})` : ''}`;
  }
}

interface Cause {
  readonly examples: Map<string, Places>;
  readonly others: Places;
}

/** A message without the values that it quotes. The name of a field is part of the cause. */
function causeOf(message: string): string {
  return message.replace(/(?<!field |field for )"(?:[^"]|"(?![ .,:]|$))*"(?=[ .,:]|$)/g, '""');
}

/** Gives a few examples of each cause and counts the rest, so that a common one never crowds out a rare one. */
export class Warnings {
  private readonly causes = new Map<string, Cause>();
  private readonly beyond = new Places();

  add(line: number | null, whole: string): void {
    const message = whole.length > MAX_MESSAGE_LENGTH ? `${whole.slice(0, MAX_MESSAGE_LENGTH)}…` : whole;
    this.placesOf(message.toWellFormed()).add(line);
  }

  list(): ImportWarning[] {
    const all = [...this.causes.values()].flatMap(({ examples, others }) =>
      [...examples].map(([message, places], index) => {
        const same = places.count > 1 ? ` The same goes for ${places.after(1)}.` : '';
        const like =
          others.count > 0 && index === examples.size - 1 ? ` There are ${others.after(0)} like it.` : '';
        return { line: places.lines[0] ?? null, message: message + same + like };
      }),
    );
    all.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    return this.beyond.count === 0
      ? all
      : [...all, { line: null, message: `Warnings of other kinds: ${this.beyond.after(0)}.` }];
  }

  private placesOf(message: string): Places {
    const key = causeOf(message);
    if (!this.causes.has(key) && this.causes.size === MAX_CAUSES) return this.beyond;
    const cause = this.causes.get(key) ?? { examples: new Map<string, Places>(), others: new Places() };
    this.causes.set(key, cause);
    if (!cause.examples.has(message) && cause.examples.size < EXAMPLES_OF_A_CAUSE)
      cause.examples.set(message, new Places());
    return cause.examples.get(message) ?? cause.others;
  }
}
