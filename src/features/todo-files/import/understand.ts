import { err, ok, type Result, ResultAsync } from 'neverthrow';
import { Pacer } from '../../../platform/concurrency/pacer.js';
import { invalidField, type InvalidInput, type LimitExceeded } from '../../../platform/results/errors.js';
import { ensure } from '../../../platform/results/results.js';
import { shorten } from '../../../platform/text/text.js';
import { formatCount } from '../../../platform/text/validation.js';
import { MAX_LIST_NAME, MAX_LISTS, MAX_NOTES, TOO_MANY_LISTS } from '../../todos/index.js';
import type { FileTodo, FormatName, Reading, Setting } from '../format.js';
import type { Detected } from '../formats.js';
import { type Draft, type DraftList, isLongerThan, toStorable } from './draft.js';
import { linkParents } from './hierarchy.js';
import {
  FILE_TOO_LARGE,
  MAX_FILE_BYTES,
  MAX_FILE_TODOS,
  MAX_LARGE_FILE_BYTES,
  TOO_MANY_TODOS,
} from './import-limits.js';
import { Settler } from './settle.js';
import { Warnings } from './warnings.js';

export type FileError = InvalidInput | LimitExceeded;

export type Progress = (stage: 'Reading' | 'Saving', done: number, total: number | undefined) => void;

/** How to read a file. */
export interface FileOptions extends Pick<Setting, 'columns'> {
  /** Detected when left out. */
  readonly format?: FormatName | null;
  /** Detected when left out. */
  readonly encoding?: string | null;
  /** Lifts the limits on a file's size, for a caller who has the server's memory to spend. */
  readonly large?: boolean;
  readonly onProgress?: Progress;
}

export type UnderstandOptions = FileOptions & Setting;

export interface Understood {
  readonly format: FormatName;
  /** In the file's order. */
  readonly drafts: readonly Draft[];
  /** Each draft's level, with parents before their subtasks. */
  readonly levels: ReadonlyMap<Draft, number>;
  readonly lists: readonly DraftList[];
  readonly deleted: number;
  readonly warnings: Warnings;
}

/** From a file's bytes to todos. It needs no store, and lets other requests run while it works. */
export function understand(
  bytes: Uint8Array,
  options: UnderstandOptions,
): ResultAsync<Understood, FileError> {
  return ensure(
    bytes.length <= (options.large ? MAX_LARGE_FILE_BYTES : MAX_FILE_BYTES),
    FILE_TOO_LARGE,
  ).asyncAndThen(() => new ResultAsync(read(bytes, options)));
}

async function read(bytes: Uint8Array, options: UnderstandOptions): Promise<Result<Understood, FileError>> {
  // The parsers are loaded for the first file, and not at every start.
  const [{ decode }, { detectFormat, FORMATS }] = await Promise.all([
    import('../decode.js'),
    import('../formats.js'),
  ]);
  const decoded = await decode(bytes, options.encoding);
  if (decoded.isErr()) return err(invalidField('file', decoded.error));
  const { text, warning } = decoded.value;
  const detected = options.format
    ? ok<Detected>({ format: options.format })
    : detectFormat(text, options.columns);
  if (detected.isErr()) return err(invalidField('file', detected.error));
  const { format, warning: doubt } = detected.value;

  const collector = new Collector(options);
  for (const message of [warning, doubt]) if (message !== undefined) collector.warnings.add(null, message);
  if (options.columns && format !== 'CSV' && format !== 'MARKDOWN')
    return err(
      invalidField(
        'columns',
        `The file is read as ${format}, which has no columns to choose. Name the format CSV too.`,
      ),
    );
  const pacer = new Pacer();
  for await (const reading of FORMATS[format].read(text, options)) {
    const refusal = collector.take(reading);
    if (refusal) return err(refusal);
    if (pacer.isDue) await pacer.pause();
  }
  await pacer.pause();
  const { drafts, lists, deleted, warnings } = collector;
  if (drafts.length + deleted === 0) warnings.add(null, 'The file has no todos.');
  const levels = linkParents(drafts, warnings);
  return checkNotes(drafts).map(() => ({
    format,
    drafts,
    levels,
    lists: [...lists.values()],
    deleted,
    warnings,
  }));
}

/** Notes take what fits nowhere else, so when they are too long there is nothing to do but refuse. */
export function checkNotes(drafts: readonly Draft[]): Result<void, InvalidInput> {
  const draft = drafts.find(({ content }) => isLongerThan(content.notes, MAX_NOTES));
  if (!draft) return ok();
  return err(
    invalidField(
      'file',
      `The notes of the todo on line ${draft.line} would be longer than ${formatCount(MAX_NOTES)} characters.`,
    ),
  );
}

class Collector {
  readonly drafts: Draft[] = [];
  readonly lists = new Map<string, DraftList>();
  readonly warnings = new Warnings();
  deleted = 0;
  private expected: number | undefined;
  private readonly settler: Settler;

  constructor(private readonly options: UnderstandOptions) {
    this.settler = new Settler(options, this.warnings);
  }

  /** Gives the reason to refuse the file, once there is one. */
  take(reading: Reading): FileError | undefined {
    if (reading.kind === 'failure') return invalidField('file', reading.message);
    if (reading.kind === 'todo') this.add(reading.todo);
    else if (reading.kind === 'list') this.list(reading.ref, reading.name, null);
    else if (reading.kind === 'size') this.expected = reading.todos;
    else if (reading.kind === 'deleted') this.deleted += 1;
    else if (reading.kind === 'warning') this.warnings.add(reading.line, reading.message);
    if (!this.options.large && Math.max(this.drafts.length, this.expected ?? 0) > MAX_FILE_TODOS)
      return TOO_MANY_TODOS;
    return this.lists.size > MAX_LISTS ? TOO_MANY_LISTS : undefined;
  }

  private add(todo: FileTodo): void {
    const draft = this.settler.settle(todo);
    if (todo.list?.trim()) draft.list = this.list(todo.list, todo.list, todo.line);
    this.drafts.push(draft);
    this.options.onProgress?.('Reading', this.drafts.length, this.expected);
  }

  private list(ref: string, given: string, line: number | null): DraftList {
    const known = this.lists.get(ref);
    if (known) return known;
    const whole = toStorable(given).trim() || 'Untitled';
    const name = shorten(whole, MAX_LIST_NAME);
    if (name !== given.trim())
      this.warnings.add(line, `A list's name does not fit, and was changed from "${given}".`);
    this.lists.set(ref, { name });
    return this.list(ref, given, line);
  }
}
