import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { err, ok, type Result } from 'neverthrow';
import { binaryKind, controlShare } from './encodings/binary.js';
import { guessCodePage } from './encodings/code-page.js';
import { decodeUtf16, isUtf32, markedUtf16, unmarkedUtf16 } from './encodings/utf-16.js';
import { withWholeCharacters } from '../../icalendar/content-lines.js';
import { excerpt } from '../../platform/text/reading.js';

export interface Decoded {
  /** The text has no byte-order mark. */
  readonly text: string;
  readonly encoding: string;
  readonly warning?: string;
}

const SAMPLE_BYTES = 8192;
const MAX_CONTROL_SHARE = 0.05;

/** Decodes a file's bytes. The error names the cause, in words for the user. */
export async function decode(bytes: Uint8Array, encoding?: string | null): Promise<Result<Decoded, string>> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const sample = buffer.subarray(0, SAMPLE_BYTES);
  const kind = binaryKind(sample);
  if (kind !== undefined) return err(`The file is ${kind.name}, not text. ${kind.advice}`);
  if (encoding != null) return asNamed(buffer, encoding);
  if (isUtf32(sample)) return err('The file is in UTF-32. Save it as UTF-8.');

  const marked = markedUtf16(sample);
  if (marked) return decodeUtf16(buffer.subarray(2), marked).map((text) => ({ text, encoding: marked }));
  if (hasUtf8Mark(sample)) return ok(asUtf8(unfolded(buffer.subarray(3))));

  const valid = isUtf8(buffer);
  const unmarked = unmarkedUtf16(sample, valid);
  if (unmarked) return decodeUtf16(buffer, unmarked).map((text) => ({ text, encoding: unmarked }));
  // One stray character doesn't make even a short file binary.
  if (controlShare(sample) > MAX_CONTROL_SHARE + 1 / sample.length)
    return err('The file holds binary data, not text.');
  const whole = valid ? buffer : unfolded(buffer);
  return ok(valid || isMostlyUtf8(whole) ? asUtf8(whole) : asGuessed(buffer, await guessCodePage(buffer)));
}

function asUtf8(buffer: Buffer): Decoded {
  // A program that adds a mark doesn't always look for one first.
  const decoded = { text: buffer.toString('utf8', hasUtf8Mark(buffer) ? 3 : 0), encoding: 'UTF-8' };
  if (isUtf8(buffer)) return decoded;
  return { ...decoded, warning: 'The file is UTF-8 with some damaged bytes, which were read as "\ufffd".' };
}

function hasUtf8Mark(buffer: Buffer): boolean {
  return buffer.toString('hex', 0, 3) === 'efbbbf';
}

/** A calendar may be folded in the middle of a character. */
function unfolded(buffer: Buffer): Buffer {
  return /BEGIN:V/i.test(buffer.toString('latin1', 0, 500)) ? withWholeCharacters(buffer) : buffer;
}

/** Node's own TextDecoder may take Windows-1252 for Latin-1, which has no euro sign or curved quotes. */
function asGuessed(buffer: Buffer, encoding: string): Decoded {
  const text = iconv.decode(buffer, encoding);
  const place = text.search(/[\u0080-\uffff]/);
  const [sample = ''] =
    text.slice(Math.max(place - 15, 0), place + 45).match(/[^\r\n]*[\u0080-\uffff].*/) ?? [];
  return {
    text,
    encoding,
    warning: `The file is not UTF-8 or UTF-16, so ${encoding} was assumed, which gives ${excerpt(sample)}. If that looks wrong, name its encoding, or save it as UTF-8.`,
  };
}

function asNamed(buffer: Buffer, encoding: string): Result<Decoded, string> {
  if (/^utf-?8$/i.test(encoding)) return ok(asUtf8(unfolded(buffer)));
  // The library also takes these for encodings.
  if (/^\W*(?:base64|hex|binary)\W*$/i.test(encoding) || !iconv.encodingExists(encoding))
    return err(
      `The encoding ${excerpt(encoding)} is not known. Give a name such as windows-1251, shift_jis or utf-8.`,
    );
  const text = iconv.decode(buffer, encoding);
  const warning = `Some bytes are not ${encoding}, and were read as "\ufffd".`;
  return ok({ text, encoding, warning: text.includes('\ufffd') ? warning : undefined });
}

/** One damaged byte should not garble every accent in the file. */
function isMostlyUtf8(buffer: Buffer): boolean {
  let start = 0;
  while (start < buffer.length && isAscii(buffer.subarray(start, start + SAMPLE_BYTES)))
    start += SAMPLE_BYTES;
  const text = buffer.toString('utf8', start, start + 2 * SAMPLE_BYTES);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/[\u0080-\ufffc]/g) > 2 * count(/\ufffd/g);
}
