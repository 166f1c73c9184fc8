import { PAUSE, type Pause } from './reading.js';

export interface TextLine {
  readonly kind: 'line';
  readonly line: number;
  readonly text: string;
}

const LINES_BETWEEN_PAUSES = 2048;

/** Yields the non-empty lines one at a time: `split` would build ten million strings in one step. */
export function* textLines(text: string): Generator<TextLine | Pause> {
  const lineEnd = /[\r\n]/g;
  for (let start = 0, line = 1; start < text.length; line += 1) {
    lineEnd.lastIndex = start;
    const end = lineEnd.test(text) ? lineEnd.lastIndex - 1 : text.length;
    if (end > start) yield { kind: 'line', line, text: text.slice(start, end) };
    if (line % LINES_BETWEEN_PAUSES === 0) yield PAUSE;
    start = end + (text.startsWith('\r\n', end) ? 2 : 1);
  }
}

/** Turns all that some program takes for the end of a line, and control characters, into `substitute`. */
export function replaceLineBreaks(text: string, substitute: string): string {
  return text.replace(/\r\n|(?!\t)[\p{Cc}\u2028\u2029]/gu, substitute);
}
