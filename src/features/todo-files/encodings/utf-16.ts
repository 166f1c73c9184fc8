import { err, ok, type Result } from 'neverthrow';
import { controlShare, isStrayControl } from './binary.js';

export type Utf16 = 'UTF-16LE' | 'UTF-16BE';

export function markedUtf16(sample: Buffer): Utf16 | undefined {
  const mark = sample.toString('hex', 0, 2);
  if (mark === 'fffe') return 'UTF-16LE';
  return mark === 'feff' ? 'UTF-16BE' : undefined;
}

export function isUtf32(sample: Buffer): boolean {
  const start = sample.toString('hex', 0, 8);
  return /^(?:fffe0000|0000feff|(?:(?!0000)....0[01]00){2}|(?:000[01](?!0000)....){2})/.test(start);
}

export function decodeUtf16(buffer: Buffer, encoding: Utf16): Result<string, string> {
  const cutShort = `The file is in ${encoding} and ends in the middle of a character. Was it cut short?`;
  if (buffer.length % 2 === 1) return err(cutShort);
  const text = textOf(buffer, encoding);
  return /[\ud800-\udbff]/.test(text.slice(-1)) ? err(cutShort) : ok(text);
}

/** Detects UTF-16 without a byte-order mark. Counting zero bytes fails for Chinese or Russian text. */
export function unmarkedUtf16(sample: Buffer, isValidUtf8: boolean): Utf16 | undefined {
  const even = sample.subarray(0, sample.length - (sample.length % 2));
  const little = textOf(even, 'UTF-16LE');
  const big = textOf(even, 'UTF-16BE');
  const [encoding, text] =
    likelihood(little) >= likelihood(big) ? (['UTF-16LE', little] as const) : (['UTF-16BE', big] as const);
  if (likelihood(text) < 0.8) return undefined;

  // Any two Latin letters make a Chinese character, so the bytes must also be unlikely as they stand.
  const controls = controlShare(sample);
  if (/[\r\n]/.test(text) && controls > 0.002) return encoding;
  if (controls > (sample.includes('\n') ? 0.1 : 0.02)) return encoding;
  const isEastAsian = /^[\u3000-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff5e]{8,}$/.test(text);
  return isEastAsian && !isValidUtf8 && !/[a-z]{4}|[\r\n ]/i.test(sample.toString('latin1'))
    ? encoding
    : undefined;
}

function textOf(buffer: Buffer, encoding: Utf16): string {
  return (encoding === 'UTF-16LE' ? buffer : Buffer.from(buffer).swap16()).toString('utf16le');
}

function likelihood(text: string): number {
  let sum = 0;
  for (const character of text) sum += weightOf(character.codePointAt(0) ?? 0);
  return sum / Math.max(text.length, 1);
}

/** Weighs a character: bytes are less likely to fall by chance into a small block of common characters. */
function weightOf(code: number): number {
  const within = (first: number, last: number): boolean => code >= first && code <= last;
  if (isStrayControl(code) || within(0xd800, 0xf8ff)) return -4;
  if (code < 0x100 || within(0x1f000, 0x1faff)) return 4;
  if (code < 0x1000 || within(0x1e00, 0x206f) || within(0x3000, 0x30ff) || within(0xff01, 0xff5e)) return 2;
  return within(0x4e00, 0x9fff) || within(0xac00, 0xd7a3) || within(0x10a0, 0x17ff) ? 1 : 0;
}
