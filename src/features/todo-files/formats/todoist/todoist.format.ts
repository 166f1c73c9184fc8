import type { Format, Reading, Setting } from '../../format.js';
import { findHeader, type Header } from '../csv/header.js';
import { readTable } from '../csv/read-table.js';
import { failure } from '../../../../platform/text/reading.js';
import { COLUMN_NAMES, SHAPES, type Field } from './columns.js';
import { TaskReader } from './task-reader.js';
import { writeTodoist } from './write-todoist.js';

export const todoistFormat: Format = { read, write: writeTodoist };

/** Any table may have a Type and a Content, so it takes one more of Todoist's own signs. */
export function looksLikeTodoist(text: string): boolean {
  const header = headerOf(text);
  if (!header) return false;
  const { columns, below } = header;
  if (columns.has('indent') || columns.has('language')) return true;
  const types = below.map(({ cells }) => cells[columns.get('type') ?? 0]?.trim() ?? '');
  return types.length > 0 && types.every((type) => /^(?:task|section|note|meta)$/i.test(type));
}

async function* read(text: string, setting: Setting): AsyncGenerator<Reading> {
  const header = headerOf(text);
  if (header) yield* readTable(text, header, SHAPES, new TaskReader(setting));
  else yield failure("The file has no header with Todoist's columns TYPE and CONTENT near its start.");
}

function headerOf(text: string): Header<Field> | undefined {
  return findHeader(text, COLUMN_NAMES, (columns) => columns.has('type') && columns.has('content'));
}
