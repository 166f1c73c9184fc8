/** PostgreSQL refuses U+0000, and both databases would turn half a surrogate pair into U+FFFD. */
export function isStorable(text: string): boolean {
  return text.isWellFormed() && !text.includes('\0');
}

export function characterCount(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index += 1) {
    const unit = text.charCodeAt(index);
    if (unit < 0xdc00 || unit > 0xdfff) count += 1;
  }
  return count;
}

/** Gives the same result for texts that differ only in case, in Unicode form or in invisible characters. */
export function foldCase(text: string): string {
  const visible = text.normalize('NFKC').replace(/\p{Default_Ignorable_Code_Point}/gu, '');
  // Going through upper case makes ß equal to ss. A final sigma is folded to the ordinary one.
  return visible.toLowerCase().toUpperCase().toLowerCase().replaceAll('ς', 'σ').normalize('NFKC');
}

/** Cuts a text to this many characters, of which the last is an ellipsis if any were cut. */
export function shorten(text: string, characters: number): string {
  const start = Array.from(text.slice(0, 2 * characters + 1));
  return start.length > characters ? `${start.slice(0, characters - 1).join('')}…` : text;
}

/** Parses JSON, and gives undefined if it is not valid. */
export function parseJson(text: Buffer | string): unknown {
  try {
    return JSON.parse(text.toString());
  } catch {
    return undefined;
  }
}
