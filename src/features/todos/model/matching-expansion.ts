/** Matches each character that NFKC may spell out at length. None of those is below U+0800. */
const MAY_EXPAND = /(?=[^\0-\u07FF])\p{Changes_When_NFKC_Casefolded}/gu;

/** Even the shortest text may grow by this many bytes. */
const FREE_BYTES = 500;

const excesses = new Map<string, number>();

/** Gives the bytes by which a character's NFKC form is longer than twice the character. */
function excessOf(character: string): number {
  let excess = excesses.get(character);
  if (excess === undefined) {
    excess = Math.max(0, Buffer.byteLength(character.normalize('NFKC')) - 2 * Buffer.byteLength(character));
    excesses.set(character, excess);
  }
  return excess;
}

/**
 * Bounds how much NFKC can lengthen a text: it makes 18 characters of ﷺ. Such characters share an allowance that
 * grows with the text. Those past it become spaces, and the words around them stay.
 */
export function capExpansion(text: string): string {
  let room = FREE_BYTES + text.length;
  return text.replace(MAY_EXPAND, (character) => {
    const excess = excessOf(character);
    if (excess > room) return ' ';
    room -= excess;
    return character;
  });
}
