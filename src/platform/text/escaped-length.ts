/** JSON's longest escape, such as `\u0001`, has this many characters. */
export const LONGEST_ESCAPE = 6;

/** Gives the length of a text inside a JSON string, without its quotes. */
export function escapedLength(text: string): number {
  return /["\\]|[^ -\uffff]/.test(text) ? JSON.stringify(text).length - 2 : text.length;
}
