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
    if (!this.stream.isTTY || performance.now() - this.drawnAt < REDRAW_MS) return;
    const ofTotal = total === undefined ? '' : ` of ${formatCount(total)}`;
    this.stream.write(`${CLEAR_LINE}${stage} ${formatCount(done)}${ofTotal} todos`);
    [this.drawnAt, this.isShown] = [performance.now(), true];
  };

  readonly clear = (): void => {
    if (this.isShown) this.stream.write(CLEAR_LINE);
  };
}
