import { stringify } from 'csv-stringify/sync';

/** Matches what a spreadsheet would take for a formula, a number or a date, behind any apostrophes. */
const NOT_TEXT = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠]|\d[\d.,:/%-]*$)/;

/** Adds an apostrophe to keep a cell as text. A guarded-looking one gets another, so this can be undone. */
export function guard(text: string): string {
  return NOT_TEXT.test(text) ? `'${text}` : text;
}

export function unguard(cell: string): string {
  return cell.startsWith("'") && NOT_TEXT.test(cell) ? cell.slice(1) : cell;
}

/** Other separators are quoted too, for a spreadsheet whose locale splits at them. */
export function writeRow(cells: readonly string[]): string {
  return stringify([cells], { record_delimiter: 'windows', quoted_match: /[;|\t\r\n]|^\s|\s$/ });
}

/** Gives the same text whichever line ends and padding the file was saved with. */
export function tidyText(cell: string): string {
  return cell.replace(/\r\n?/g, '\n').trim();
}
