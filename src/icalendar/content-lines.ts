import ICAL from 'ical.js';
import { PAUSE, type Pause } from '../platform/text/reading.js';
import { replaceLineBreaks, textLines } from '../platform/text/text-lines.js';

export interface Property {
  readonly kind: 'property';
  readonly line: number;
  /** The name is in upper case, and empty if the line is no property. */
  readonly name: string;
  /** The parameters are as written, from the first semicolon on. */
  readonly parameters: string;
  /** The value still has its escapes. */
  readonly value: string;
}

const PROPERTY_START = /^([a-z][\w.-]{0,200})((?:;[\w-]+=(?:"[^"]*"|[^";:]*)(?:,"[^"]*"){0,50}){0,50}):/i;
const MAX_LINE_BYTES = 75;
const TEXT = (
  ICAL.design.icalendar.value as Record<'text', Record<'fromICAL' | 'toICAL', (text: string) => string>>
).text;

/** Some programs fold a line inside a UTF-8 character, so such folds go before the bytes are decoded. */
export function withWholeCharacters(bytes: Buffer): Buffer {
  const text = bytes.toString('latin1');
  // The rest of the character moves in front of the fold, which keeps the numbers of the lines.
  const mended = text.replace(
    /(?<=[\x80-\xf4])((?:\r?\n[ \t][\x80-\xbf]{1,3}){1,3})/g,
    (folds) => folds.replace(/[\r\n \t]/g, '') + folds.replace(/[\x80-\xbf]/g, ''),
  );
  return mended === text ? bytes : Buffer.from(mended, 'latin1');
}

/** Unfolds the file. ical.js can do that too, but only all at once, and it keeps no line numbers. */
export function* propertiesOf(text: string): Generator<Property | Pause> {
  let start = 0;
  let pieces: string[] = [];
  let earlier = '';
  for (const next of textLines(text)) {
    if (next.kind === 'pause') {
      // Millions of short pieces would take many times the room of their text.
      earlier += pieces.join('');
      pieces = [];
      yield PAUSE;
    } else if (start > 0 && (next.text[0] === ' ' || next.text[0] === '\t')) {
      pieces.push(next.text.slice(1));
    } else {
      if (start > 0) yield toProperty(start, earlier + pieces.join(''));
      start = next.line;
      pieces = [next.text.trimStart()];
      earlier = '';
    }
  }
  if (start > 0) yield toProperty(start, earlier + pieces.join(''));
}

export function toProperty(line: number, text: string): Property {
  const [head = '', name = '', parameters = ''] = PROPERTY_START.exec(text) ?? [];
  return { kind: 'property', line, name: name.toUpperCase(), parameters, value: text.slice(head.length) };
}

/** Gives the value of a parameter, whose `name` must be in lower case. */
export function parameterOf({ parameters }: Property, name: string): string | undefined {
  if (parameters === '') return undefined;
  try {
    const [, all] = ICAL.parse.property(`X-ANY${parameters}:`) as [string, Record<string, unknown>];
    const value = all[name];
    return typeof value === 'string' ? value : undefined;
  } catch {
    return undefined;
  }
}

export function unescapeText(value: string): string {
  return TEXT.fromICAL(value);
}

/** Splits a list of texts. ical.js would take the comma in `a\\,b` for an escaped one. */
export function unescapeList(value: string): string[] {
  const items: string[] = [];
  let start = 0;
  for (let index = 0; index < value.length; index += value[index] === '\\' ? 2 : 1) {
    if (value[index] !== ',') continue;
    items.push(value.slice(start, index));
    start = index + 1;
  }
  return [...items, value.slice(start)]
    .map((item) => unescapeText(item).trim())
    .filter((item) => item !== '');
}

/** iCalendar has one kind of line break, and no other control character than the tab. */
export function escapeText(text: string): string {
  return TEXT.toICAL(replaceLineBreaks(text, '\n'));
}

/** Ends a line, and folds it between characters. ical.js would leave the space out of its count. */
export function foldLine(line: string): string {
  if (Buffer.byteLength(line) <= MAX_LINE_BYTES) return `${line}\r\n`;
  const pieces: string[] = [];
  const bytes = Buffer.from(line);
  for (let start = 0; start < bytes.length;) {
    let end = Math.min(start + MAX_LINE_BYTES - 1, bytes.length);
    while (((bytes[end] ?? 0) & 0xc0) === 0x80) end -= 1;
    pieces.push(bytes.toString('utf8', start, end));
    start = end;
  }
  return `${pieces.join('\r\n ')}\r\n`;
}
