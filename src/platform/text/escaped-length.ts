/** As in `\u0001`. */
export const LONGEST_ESCAPE = 6;

/** The length of a text inside a JSON string, without its quotes. */
export function escapedLength(text: string): number {
  return /["\\]|[^ -\uffff]/.test(text) ? JSON.stringify(text).length - 2 : text.length;
}
