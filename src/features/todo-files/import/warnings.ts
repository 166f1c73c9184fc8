import { formatCount } from '../../../platform/core/validation.js';

export interface ImportWarning {
  readonly line: number | null;
  readonly message: string;
}

const MAX_WARNINGS = 1000;
const MAX_MESSAGE_LENGTH = 500;

/** Keeps the first thousand, and counts the rest. */
export class Warnings {
  private readonly kept: ImportWarning[] = [];
  private others = 0;

  add(line: number | null, message: string): void {
    if (this.kept.length === MAX_WARNINGS) {
      this.others += 1;
      return;
    }
    const cut = message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message;
    this.kept.push({ line, message: cut.toWellFormed() });
  }

  list(): ImportWarning[] {
    const inOrder = this.kept.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
    const message = `There are ${formatCount(this.others)} more warnings. What they are about is in the notes too.`;
    return this.others === 0 ? inOrder : [...inOrder, { line: null, message }];
  }
}
