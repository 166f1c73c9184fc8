/** Writes an array with one element a line, which suits `grep` and `diff`. */
export class JsonArray {
  readonly start = '[';
  readonly end = '\n]';
  private separator = '\n';

  element(json: string): string {
    // JSON lets these stand in a string, but some programs start a new line at them.
    const line = this.separator + json.replace(/[\u0085\u2028\u2029]/g, unicodeEscape);
    this.separator = ',\n';
    return line;
  }
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
