import type { Format, Reading, Setting } from '../../format.js';
import { excerpt, failure } from '../readings.js';
import { COLUMN_NAMES, SHAPES, type Field } from './columns.js';
import { findHeader, isSeparatorHint, nameOf, type Header } from './header.js';
import { readTable } from './read-table.js';
import type { Row } from './rows.js';
import { TodoReader } from './todo-reader.js';
import { writeCsv } from './write-csv.js';

export const csvFormat: Format = { read, write: writeCsv };

/** "Todo" or "Tasks" on a line of its own is more likely the heading of a plain list. */
const LONE_HEADINGS = ['title', 'task', 'taskname', 'tasktitle', 'name', 'subject', 'summary', 'content'];

/** True too for a table that lacks a title column, so that reading it can say so. */
export function looksLikeCsv(text: string): boolean {
  const header = titledHeader(text) ?? untitledHeader(text);
  if (!header) return false;
  const { line, headings, columns, above, below } = header;
  if (above.some(isSeparatorHint) || (columns.size >= 3 && !header.isSpaced)) return true;

  const standsApart = (above.at(-1)?.line ?? -1) < line - 1 || above.every(isPreamble);
  if (headings.length === 1) return standsApart && LONE_HEADINGS.includes(nameOf(headings[0] ?? ''));
  const hasRows = below.filter(({ length }) => length > 1).length * 2 >= below.length;
  if (!columns.has('title')) return below.length > 0 && hasRows && standsApart;
  if (columns.size > 1) return above.length === 0 || (below.length > 0 && hasRows);
  return standsApart && hasRows && !header.isSpaced;
}

/** A comment, a fence, or a line such as `Exported: 2027-01-31`. */
function isPreamble({ cells: [cell = ''] }: Row): boolean {
  return /^(?:#|```|[\w ]{1,30}: )/.test(cell);
}

async function* read(text: string, setting: Setting): AsyncGenerator<Reading> {
  const header = titledHeader(text);
  if (header) yield* readTable(text, header, SHAPES, new TodoReader(header, setting));
  else yield failure(missingTitle(untitledHeader(text)));
}

function titledHeader(text: string): Header<Field> | undefined {
  return findHeader(text, COLUMN_NAMES, (columns) => columns.has('title'));
}

function untitledHeader(text: string): Header<Field> | undefined {
  return findHeader(text, COLUMN_NAMES, (columns) => columns.size >= 2);
}

function missingTitle(header: Header<Field> | undefined): string {
  const names = 'Title, Task, Name or Subject';
  if (!header) return `The file has no header: a row near its start must name a column ${names}.`;
  const headings = excerpt(header.headings.join(', '));
  return `The header on line ${header.line}, ${headings}, has no column for the title. Name one ${names}.`;
}
