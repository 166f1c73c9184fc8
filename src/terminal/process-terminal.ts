import { createInterface } from 'node:readline';
import { Layer } from '../layer/index.js';
import { TERMINAL, type Screen, type Terminal } from './ports.js';

const [ENTER_ALTERNATE_SCREEN, LEAVE_ALTERNATE_SCREEN] = ['\u001B[?1049h', '\u001B[?1049l'];
const CLEAR = '\u001B[H\u001B[2J';
const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** On a terminal each screen replaces the last. In a pipe they follow one another, with no control codes. */
class ProcessTerminal implements Terminal {
  private readonly isInteractive = process.stdin.isTTY && process.stdout.isTTY && process.env.TERM !== 'dumb';
  private readonly readline = createInterface({
    input: process.stdin,
    output: this.isInteractive ? process.stdout : undefined,
  });
  /** The iterator is made at once, so that it keeps the lines that arrive before they are asked for. */
  private readonly lines = this.readline[Symbol.asyncIterator]();
  private isOpen = true;
  private readonly endInput = (): void => this.readline.close();

  constructor() {
    this.readline.on('SIGINT', this.endInput).on('close', () => (this.isOpen = false));
    for (const signal of STOP_SIGNALS) process.on(signal, this.endInput);
    if (this.isInteractive) process.stdout.write(ENTER_ALTERNATE_SCREEN);
  }

  show({ header, content, footer }: Screen): void {
    process.stdout.write(`${this.isInteractive ? CLEAR : ''}${header}\n\n${content}\n\n${footer}\n`);
    if (this.isInteractive && this.isOpen) this.readline.prompt();
    else process.stdout.write('\n');
  }

  async readLine(): Promise<string | undefined> {
    const line = await this.lines.next();
    return line.done ? undefined : line.value;
  }

  close(): void {
    this.endInput();
    for (const signal of STOP_SIGNALS) process.off(signal, this.endInput);
    if (this.isInteractive) process.stdout.write(LEAVE_ALTERNATE_SCREEN);
  }
}

/** The layer is scoped, so that the player's terminal is restored however the game ends. */
export const ProcessTerminalLayer = Layer.scoped(
  TERMINAL,
  [],
  () => new ProcessTerminal(),
  (terminal) => (terminal as ProcessTerminal).close(),
);
