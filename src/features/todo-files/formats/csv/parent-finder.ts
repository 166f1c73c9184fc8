import { MAX_LEVELS } from '../../../todos/index.js';
import type { FileTodo } from '../../format.js';
import type { Field } from './columns.js';
import { Outline } from './outline.js';
import type { TableRow } from './table.js';
import { parseCount, plainNumber } from './values.js';

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** This is more rows than an import may have. */
const MAX_REMEMBERED = 100_000;

export function uidOf(row: TableRow<Field>): string | undefined {
  const id = row.text('id');
  return UUID.test(id) ? id.toLowerCase() : undefined;
}

function refOf(id: string): string {
  return UUID.test(id) ? id.toLowerCase() : plainNumber(id);
}

function ownRef(row: TableRow<Field>): string {
  return refOf(row.text('id')) || `line ${row.line}`;
}

/** Finds a row's parent by its id, by its title as in Asana and Notion, or by its level. */
export class ParentFinder {
  private readonly refs = new Map<string, { readonly list: string; readonly parent: string }>();
  private readonly refsByTitle = new Map<string, string>();
  private readonly outline = new Outline<string>();

  observe(row: TableRow<Field>): void {
    if (this.refs.size >= MAX_REMEMBERED) return;
    const [ref, title] = [ownRef(row), row.text('title')];
    this.refs.set(ref, { list: row.text('list'), parent: row.text('parent') });
    if (!this.refsByTitle.has(title)) this.refsByTitle.set(title, ref);
  }

  place(row: TableRow<Field>): Pick<FileTodo, 'ref' | 'parentRef'> {
    const ref = ownRef(row);
    const level = row.read('level', 'a level', parseCount);
    const above = level === undefined ? undefined : this.outline.place(level, ref);
    const parentRef = this.parentNamed(row.text('parent')) ?? above;
    // Of several rows with a title, the nearest one above is meant.
    if (this.refsByTitle.has(row.text('title'))) this.refsByTitle.set(row.text('title'), ref);
    return { ref, parentRef };
  }

  /** Gives the cell that names the list of a row, or else of its nearest ancestor that has one. */
  listAbove(ref: string | undefined, levels = MAX_LEVELS): string {
    const row = this.refs.get(ref ?? '');
    return !row || levels === 0 ? '' : row.list || this.listAbove(this.parentNamed(row.parent), levels - 1);
  }

  private parentNamed(cell: string): string | undefined {
    const ref = refOf(cell);
    if (this.refs.has(ref)) return ref;
    if (['', '0', '-', 'null'].includes(ref.toLowerCase())) return undefined;
    // Notion puts a link after the title.
    const [title = ''] = cell.split(' (http', 1);
    return this.refsByTitle.get(title) ?? ref;
  }
}
