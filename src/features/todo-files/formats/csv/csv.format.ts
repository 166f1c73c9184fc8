import type { Format, Reading, Setting } from '../../format.js';
import { failure } from '../../../../platform/text/reading.js';
import { layoutOf, titledHeader, untitledHeader } from './choose-columns.js';
import { SHAPES } from './columns.js';
import { isSeparatorHint, nameOf } from './header.js';
import { readTable } from './read-table.js';
import type { Row } from './rows.js';
import { steadyTable } from './steady-table.js';
import { warning } from './table.js';
import { TodoReader } from './todo-reader.js';
import { writeCsv } from './write-csv.js';

export const csvFormat: Format = { read, write: writeCsv };

/** "Todo" or "Tasks" on a line of its own is more likely the heading of a plain list. */
const LONE_HEADINGS = ['title', 'task', 'taskname', 'tasktitle', 'name', 'subject', 'summary', 'content'];

export function looksLikeCsv(text: string): boolean {
  return hasNamedColumns(text) || steadyTable(text) !== undefined;
}

/** Detects a table below comments that start with `#`, which Markdown would take for headings. */
export function isCommentedTable(text: string): boolean {
  const isComment = ({ cells }: Row): boolean => cells[0]?.startsWith('#') ?? false;
  const table = text.startsWith('#') ? steadyTable(text) : undefined;
  return table !== undefined && table.above.every(isComment) && !table.rows.some(isComment);
}

/** Detects a header, even one that lacks a title column, so that reading the table can report that. */
export function hasNamedColumns(text: string): boolean {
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

/** Detects a comment, a code fence, or a line such as `Exported: 2027-01-31`. */
function isPreamble({ cells: [cell = ''] }: Row): boolean {
  return /^(?:#|```|[\w ]{1,30}: )/.test(cell);
}

async function* read(text: string, setting: Setting): AsyncGenerator<Reading, void, void> {
  const layout = layoutOf(text, setting.columns ?? undefined);
  if (layout.isErr()) return yield failure(layout.error);
  const { header, assumed } = layout.value;
  if (assumed !== undefined) yield warning(null, assumed);
  yield* readTable(text, header, SHAPES, new TodoReader(header, setting));
}
