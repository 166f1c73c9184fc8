import { formatCount } from '../platform/text/validation.js';
import type { Progress } from '../features/todo-files/import/understand.js';

const REDRAW_MS = 100;
const CLEAR_LINE = '\r\u001B[K';

/** Redraws one line of progress on a terminal. It shows nothing in a pipe, or if the work is quick. */
export class ProgressLine {
  private drawnAt = performance.now();
  private isShown = false;

  constructor(private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr) {}

  readonly update: Progress = (stage, done, total) => {
    this.show(
      () => `${stage} ${formatCount(done)}${total === undefined ? '' : ` of ${formatCount(total)}`} todos`,
    );
  };

  /** Asks for the text only when the line is due to be drawn. */
  show(text: () => string): void {
    if (!this.stream.isTTY || performance.now() - this.drawnAt < REDRAW_MS) return;
    this.stream.write(`${CLEAR_LINE}${text()}`);
    [this.drawnAt, this.isShown] = [performance.now(), true];
  }

  readonly clear = (): void => {
    if (this.isShown) this.stream.write(CLEAR_LINE);
  };
}
