/** Writes an array with one element a line, which suits `grep` and `diff`. */
export function* jsonArray<Item>(items: Iterable<Item>, toJson: (item: Item) => string): Generator<string> {
  let separator = '\n';
  yield '[';
  for (const item of items) {
    // JSON lets these stand in a string, but some programs start a new line at them.
    yield separator + toJson(item).replace(/[\u0085\u2028\u2029]/g, unicodeEscape);
    separator = ',\n';
  }
  yield '\n]';
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
