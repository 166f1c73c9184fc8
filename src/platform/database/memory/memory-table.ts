import type { Slice } from '../../paging/paging.js';
import { assertKeys } from '../keys.js';
import type { SortKey } from './slices.js';

/** Holds each table's changes in the open transaction, by key. Undefined marks a deleted row. */
export type Changes = Map<MemoryTable<never>, Map<string, unknown>>;

export interface MemoryTableOptions<Row> {
  readonly keyOf: (row: Row) => string;
  /** Names the user with whom the row is deleted, as a cascading foreign key would. */
  readonly ownerOf?: (row: Row) => string | undefined;
}

/** Holds the sorted rows of a query that is being read page by page. */
interface Remainder<Row> {
  readonly rows: readonly Row[];
  readonly start: number;
  /** Names the query and the last key that was given. */
  readonly name: string;
  readonly staged: unknown;
}

/** Holds immutable rows by key. A change is seen only inside its transaction until that commits. */
export class MemoryTable<Row> {
  private readonly committed = new Map<string, Row>();
  private rest: Remainder<Row> | undefined;

  constructor(
    private readonly options: MemoryTableOptions<Row>,
    private readonly changes: () => Changes | undefined,
  ) {}

  get(key: string): Row | undefined {
    assertKeys([key]);
    const staged = this.staged();
    return staged?.has(key) ? staged.get(key) : this.committed.get(key);
  }

  getMany(keys: readonly string[]): Row[] {
    return [...new Set(keys)].flatMap((key) => this.get(key) ?? []);
  }

  /** Finds the row with this key, if it belongs to this user. */
  getOwned(owner: string, key: string): Row | undefined {
    assertKeys([owner]);
    const row = this.get(key);
    return row !== undefined && this.options.ownerOf?.(row) === owner ? row : undefined;
  }

  all(): Row[] {
    const staged = this.staged();
    const rows = staged ? new Map([...this.committed, ...staged]) : this.committed;
    return [...rows.values()].filter((row) => row !== undefined);
  }

  ownedBy(owner: string): Row[] {
    assertKeys([owner]);
    return this.all().filter((row) => this.options.ownerOf?.(row) === owner);
  }

  /**
   * Gives a page of what `sorted` gives, which must be all the query's rows after `after`. While the table does not
   * change, the next page comes from the same rows, so reading every page takes one pass over the table.
   */
  page(
    query: unknown,
    { after, limit }: Slice<SortKey>,
    keyOf: (row: Row) => SortKey,
    sorted: () => Row[],
  ): Row[] {
    const nameAt = (key: SortKey | undefined): string => JSON.stringify([query, key]);
    const staged = this.staged();
    const { rows, start } =
      this.rest?.name === nameAt(after) && this.rest.staged === staged
        ? this.rest
        : { rows: sorted(), start: 0 };
    const end = start + limit;
    const last = end <= rows.length ? rows[end - 1] : undefined;
    if (last !== undefined) this.rest = { rows, start: end, name: nameAt(keyOf(last)), staged };
    return rows.slice(start, end);
  }

  put(row: Row): void {
    this.stage(this.options.keyOf(row), row);
  }

  /** Gives false, and changes nothing, if the key is taken. */
  insert(row: Row): boolean {
    const free = this.get(this.options.keyOf(row)) === undefined;
    if (free) this.put(row);
    return free;
  }

  /** Gives false, and changes nothing, unless the same owner has a row with this key. */
  replace(row: Row): boolean {
    const { keyOf, ownerOf } = this.options;
    const stored = this.get(keyOf(row));
    const present = stored !== undefined && ownerOf?.(stored) === ownerOf?.(row);
    if (present) this.put(row);
    return present;
  }

  /** Deletes the row, if one is given, and returns whether one was. */
  remove(row: Row | undefined): boolean {
    return row !== undefined && this.removeAll([row]) === 1;
  }

  removeAll(rows: readonly Row[]): number {
    for (const row of rows) this.stage(this.options.keyOf(row), undefined);
    return rows.length;
  }

  commit(staged: ReadonlyMap<string, unknown>): void {
    this.rest = undefined;
    for (const [key, row] of staged) {
      if (row === undefined) this.committed.delete(key);
      else this.committed.set(key, row as Row);
    }
  }

  private staged(): Map<string, Row | undefined> | undefined {
    return this.changes()?.get(this as never) as Map<string, Row | undefined> | undefined;
  }

  private stage(key: string, row: Row | undefined): void {
    const changes = this.changes();
    if (!changes) throw new Error('A memory table can be changed only inside MemoryStore.write.');
    this.rest = undefined;
    changes.set(this as never, (this.staged() ?? new Map<string, Row | undefined>()).set(key, row));
  }
}
