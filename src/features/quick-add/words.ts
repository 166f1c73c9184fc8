/** A span counts in UTF-16 offsets, and its end is exclusive. */
export interface TextSpan {
  readonly start: number;
  readonly end: number;
}

export interface Word extends TextSpan {
  readonly text: string;
  /** Holds the word without the punctuation that follows it. */
  readonly bare: string;
}

/** Holds the positions of consecutive words in a line, and what they were read as. */
export interface Found<Value> {
  readonly first: number;
  readonly last: number;
  readonly value: Value;
}

/** A single quote is also an apostrophe, so it closes only at the end of a word. */
const QUOTED = String.raw`["“„][^"“”]*["“”]|«[^«»]*»|「[^「」]*」|『[^『』]*』|${'`[^`]*`'}|['‘](?:[^'‘’]|['’](?=\p{L}))*['’](?!\p{L})`;
/** A quotation is one word, with its marks, so nothing in it is ever read. */
const WORD = new RegExp(
  String.raw`[#＃][^\s,、，]+[,、，](?=[#＃])|(?:[^\s\p{L}\p{N}"“„«「『'‘]|[\p{L}\p{N}]+:)?(?:${QUOTED})\S*|\S+`,
  'gu',
);
const PUNCTUATION = /\p{Terminal_Punctuation}|…/u;

/** A word that begins in a `literal` span is given in quotes, so that nothing reads it. */
export function wordsOf(line: string, literal: readonly TextSpan[] = []): Word[] {
  return Array.from(line.matchAll(WORD), ({ 0: text, index: start }) => {
    let length = text.length;
    while (PUNCTUATION.test(text.charAt(length - 1))) length -= 1;
    const end = start + text.length;
    if (literal.some((span) => span.start <= start && start < span.end))
      return { start, end, text: `"${text}"`, bare: `"${text}"` };
    return { start, end, text, bare: text.slice(0, length) };
  });
}

export function placesOf(found: readonly Found<unknown>[]): Set<number> {
  return new Set(
    found.flatMap(({ first, last }) => Array.from({ length: last - first + 1 }, (_, index) => first + index)),
  );
}
