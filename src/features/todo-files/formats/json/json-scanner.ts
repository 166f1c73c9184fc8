import { excerpt, failure, PAUSE, type Failure, type Pause } from '../../../../platform/text/reading.js';

export interface JsonSource {
  readonly text: string;
  readonly line: number;
}

/** A value whose syntax has been checked, and which has not been built. */
export interface JsonValue extends JsonSource {
  readonly kind: 'value';
  readonly depth: number;
  /** Its name, if it is a member of an object. */
  readonly key: string | undefined;
  /** How many elements or members it has. */
  readonly length: number;
  /** How many values it holds at all depths. */
  readonly weight: number;
}

interface Frame {
  readonly closer: string;
  readonly start: number;
  readonly line: number;
  readonly valuesBefore: number;
  length: number;
  /** Where the name of the current member starts. */
  keyStart: number;
}

type Expected = 'value' | 'key' | 'colon' | 'comma';

const MAX_DEPTH = 100;
const CHARACTERS_BETWEEN_PAUSES = 16_384;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// Bounded, since the engine keeps a note on its stack for each escape.
// eslint-disable-next-line no-control-regex -- JSON forbids exactly these in a string.
const STRING_PIECE = /(?:[^"\\\x00-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}){0,1000}/y;

/**
 * Gives the values down to `maxDepth`, each as it ends. Several may stand at the top, with or without commas.
 *
 * `JSON.parse` tells no lines, and on a whole file of `{},` it would need over twenty times the file's size.
 */
export function* scanJson(source: JsonSource, maxDepth: number): Generator<JsonValue | Pause | Failure> {
  const scanner = new Scanner(source, maxDepth);
  for (let next = scanner.next(); next; next = scanner.next()) {
    yield next;
    if (next.kind === 'failure') return;
  }
}

class Scanner {
  private readonly text: string;
  private readonly open: Frame[] = [];
  private line: number;
  private index = 0;
  private pausedAt = 0;
  private values = 0;
  private expected: Expected = 'value';
  private mayClose = false;

  constructor(
    source: JsonSource,
    private readonly maxDepth: number,
  ) {
    this.text = source.text;
    this.line = source.line;
  }

  next(): JsonValue | Pause | Failure | undefined {
    while (this.index < this.text.length) {
      if (this.index > this.pausedAt + CHARACTERS_BETWEEN_PAUSES) {
        this.pausedAt = this.index;
        return PAUSE;
      }
      const found = this.step(this.text.charAt(this.index));
      if (found) return found;
    }
    if (this.open.length === 0) return undefined;
    return failure(`The JSON ends too early, on line ${this.line}. The file may have been cut short.`);
  }

  private step(character: string): JsonValue | Failure | undefined {
    if (character === ' ' || character === '\t' || character === '\n' || character === '\r') {
      this.index += 1;
      if (character === '\n' || (character === '\r' && this.text[this.index] !== '\n')) this.line += 1;
      return undefined;
    }
    const frame = this.open.at(-1);
    if (this.mayClose && character === frame?.closer) {
      this.open.pop();
      return this.endValue(frame, this.index + 1);
    }
    if (this.expected === 'comma' && character === ',') {
      this.moveTo(this.index + 1, frame?.closer === '}' ? 'key' : 'value');
    } else if (this.expected === 'colon' && character === ':') {
      this.moveTo(this.index + 1, 'value');
    } else if (this.expected === 'key' && character === '"' && frame) {
      const end = endOfString(this.text, this.index);
      if (end === undefined) return this.syntaxError();
      frame.keyStart = this.index;
      this.moveTo(end, 'colon');
    } else {
      return this.expected === 'value' || !frame ? this.startValue(character) : this.syntaxError();
    }
    return undefined;
  }

  private startValue(character: string): JsonValue | Failure | undefined {
    const { text, index, line, values } = this;
    const closer = character === '{' ? '}' : ']';
    const frame = { closer, start: index, line, valuesBefore: values, length: 0, keyStart: 0 };
    if (character !== '{' && character !== '[') {
      const end = character === '"' ? endOfString(text, index) : endOfMatch(LITERAL, text, index);
      return end === undefined ? this.syntaxError() : this.endValue(frame, end);
    }
    if (this.open.push(frame) > MAX_DEPTH) {
      return failure(`The JSON on line ${line} is nested more than ${MAX_DEPTH} deep.`);
    }
    this.moveTo(index + 1, character === '{' ? 'key' : 'value', true);
    return undefined;
  }

  private endValue({ start, line, length, valuesBefore }: Frame, end: number): JsonValue | undefined {
    const parent = this.open.at(-1);
    if (parent) parent.length += 1;
    this.values += 1;
    this.moveTo(end, 'comma', true);
    const depth = this.open.length;
    if (depth > this.maxDepth) return undefined;
    const key = parent?.closer === '}' ? this.stringAt(parent.keyStart) : undefined;
    const weight = this.values - valuesBefore;
    return { kind: 'value', text: this.text.slice(start, end), line, depth, key, length, weight };
  }

  private moveTo(index: number, expected: Expected, mayClose = false): void {
    this.index = index;
    this.expected = expected;
    this.mayClose = mayClose;
  }

  private stringAt(start: number): string {
    return JSON.parse(this.text.slice(start, endOfString(this.text, start))) as string;
  }

  private syntaxError(): Failure {
    const [rest = ''] = this.text.slice(this.index, this.index + 100).split(/[\r\n]/);
    return failure(`The JSON has a syntax error on line ${this.line}, at ${excerpt(rest)}.`);
  }
}

function endOfMatch(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function endOfString(text: string, quote: number): number | undefined {
  for (let start = quote + 1; ;) {
    const end = endOfMatch(STRING_PIECE, text, start) ?? start;
    if (text[end] === '"') return end + 1;
    if (end === start) return undefined;
    start = end;
  }
}
