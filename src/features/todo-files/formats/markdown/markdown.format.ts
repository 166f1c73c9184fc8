import type { FileTodo, Format, Reading, Setting } from '../../format.js';
import { writeRow } from '../csv/cell-text.js';
import { csvFormat } from '../csv/csv.format.js';
import { Outline } from '../csv/outline.js';
import { warning } from '../csv/table.js';
import { looksLikeProse } from '../other-text.js';
import { excerpt } from '../../../../platform/text/reading.js';
import { ZoneClock } from '../../../../calendar/timestamps.js';
import { DueDates } from '../todo-txt/due-dates.js';
import { type Block, blocksOf } from './blocks.js';
import { unescapeMarks } from './marks.js';
import { hasBox, isCancelledItem, readItem } from './read-item.js';
import { unescapeNote, writeMarkdown } from './write-markdown.js';

export const markdownFormat: Format = { read, write: writeMarkdown };

const SAMPLE_CHARACTERS = 65_536;

function blocksAtStart(file: string): Block[] {
  return [...blocksOf(file.slice(0, SAMPLE_CHARACTERS))].filter((block) => block.kind !== 'pause');
}

export function hasMarkdownTable(file: string): boolean {
  return (
    blocksAtStart(file).some(({ kind }) => kind === 'table') &&
    !/^[^|\r\n]*[,;\t]"/m.test(file.slice(0, SAMPLE_CHARACTERS))
  );
}

/** A few boxes among plain lines are still a plain list. */
export function looksLikeMarkdown(file: string): boolean {
  const blocks = blocksAtStart(file);
  if (blocks.some(({ kind }) => kind === 'heading' || kind === 'table')) return true;
  const loose = blocks.filter((block) => block.kind === 'text' && block.indent === 0);
  const boxes = blocks.filter((block) => block.kind === 'item' && hasBox(block.text));
  return (
    boxes.length > 0 &&
    (boxes.length >= loose.length ||
      /^---\s/.test(file) ||
      loose.some((block) => 'text' in block && /[.:]$/.test(block.text)))
  );
}

/** Picks the todos: the items with a box, or failing that all items, or else the lines of a plain list. */
type IsTodo = (block: Extract<Block, { indent: number }>) => boolean;

async function* read(file: string, setting: Setting): AsyncGenerator<Reading> {
  const dates = new DueDates(setting);
  const kinds = new Set<Block['kind'] | 'box'>();
  for (const block of blocksOf(file)) {
    if (block.kind === 'pause') yield block;
    else kinds.add(block.kind === 'item' && hasBox(block.text) ? 'box' : block.kind);
    if ('indent' in block) dates.observe(block.text, block.line);
  }
  yield* dates.settle();
  const isPlainList =
    !kinds.has('box') &&
    !kinds.has('item') &&
    !kinds.has('table') &&
    kinds.has('text') &&
    !looksLikeProse(file) &&
    !/[.!?。]\s*$/.test(file.slice(-100));
  if (isPlainList)
    yield warning(null, 'The file has no list, so each line of its text was taken for a todo.');
  const isTodo: IsTodo = ({ kind, text }) =>
    kinds.has('box') ? kind === 'item' && hasBox(text) : kind === 'item' || isPlainList;
  const reader = new BlockReader(setting, dates, isTodo, !kinds.has('box') && !kinds.has('item'));
  for (const block of blocksOf(file)) {
    if (block.kind === 'pause') yield block;
    else if (block.kind === 'table') yield* reader.readTable(block);
    else yield* reader.read(block);
  }
  yield* reader.finish();
}

/** Reads the blocks of one file, in their order. */
class BlockReader {
  private readonly outline = new Outline<string>();
  private readonly clock: ZoneClock;
  private list?: string;
  /** Holds the last todo, to which the lines below may still add notes. */
  private open?: {
    readonly todo: FileTodo;
    readonly indent: number;
    readonly notes: string[];
    line: number;
    margin?: number;
  };

  constructor(
    private readonly setting: Setting,
    private readonly dates: DueDates,
    private readonly isTodo: IsTodo,
    private readonly hasOnlyTables: boolean,
  ) {
    this.clock = new ZoneClock(setting.timeZone);
  }

  *read(block: Exclude<Block, { kind: 'table' }>): Generator<Reading, void, void> {
    const { open } = this;
    const { line, text } = block;
    if (block.kind !== 'heading' && !this.isTodo(block) && open && block.indent > open.indent) {
      open.margin ??= block.indent;
      const indent = ' '.repeat(Math.max(block.indent - open.margin, 0));
      open.notes.push(
        (open.notes.length > 0 && line > open.line + 1 ? '\n' : '') + indent + unescapeNote(text),
      );
      open.line = line;
      return;
    }
    yield* this.finish();
    if (block.kind === 'heading') {
      this.list = unescapeMarks(text);
      this.outline.clear();
    } else if (!this.isTodo(block)) {
      this.outline.closeFrom(block.indent);
      yield warning(line, `Skipped ${excerpt(text)}, which is no todo.`);
    } else if (isCancelledItem(text)) {
      this.outline.closeFrom(block.indent);
      yield { kind: 'deleted' };
    } else {
      const item = readItem(text, this.dates, this.clock);
      if (!item) return yield warning(line, 'Skipped an empty item.');
      const ref = `line ${line}`;
      const todo = {
        ...item,
        line,
        ref,
        parentRef: this.outline.place(block.indent, ref),
        list: item.list ?? this.list,
      };
      this.open = { todo, indent: block.indent, notes: [], line };
    }
  }

  *finish(): Generator<Reading> {
    if (this.open) yield { kind: 'todo', todo: { ...this.open.todo, notes: this.open.notes.join('\n') } };
    this.open = undefined;
  }

  /** Reads a table as CSV. One without todos is refused if it stands alone, so its columns can be named. */
  async *readTable({ line: first, rows }: Extract<Block, { kind: 'table' }>): AsyncGenerator<Reading> {
    yield* this.finish();
    const setting = { ...this.setting, columns: { ...this.setting.columns, hasHeader: true } };
    const inFile = (line: number): number => (line === 1 ? first : first + line);
    const own = (ref: string | undefined): string | undefined => ref && `table ${first} ${ref}`;
    for await (const reading of csvFormat.read(rows.map((row) => writeRow(cellsOf(row))).join(''), setting)) {
      if (reading.kind === 'todo') {
        const { line, ref, parentRef, list = this.list } = reading.todo;
        yield {
          kind: 'todo',
          todo: { ...reading.todo, line: inFile(line), ref: own(ref), parentRef: own(parentRef), list },
        };
      } else if (reading.kind === 'warning') yield warning(inFile(reading.line ?? 1), reading.message);
      else if (reading.kind === 'failure' && !this.hasOnlyTables)
        yield warning(first, 'Skipped a table that has no column for the title.');
      else if (reading.kind !== 'size') yield reading;
    }
  }
}

function cellsOf(row: string): string[] {
  return row
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/, 1000)
    .map((cell) => cell.trim().replaceAll('\\|', '|'));
}
