import { errAsync, type ResultAsync } from 'neverthrow';
import { z } from 'zod';
import type { InvalidInput, StoreUnavailable } from '../results/errors.js';
import type { Id } from '../random/ids.js';
import { mapping, type Stored } from '../results/results.js';
import { parseJson } from '../text/text.js';
import { integer, parsedText, uuid, validate } from '../text/validation.js';

export const MAX_PAGE_SIZE = 200;
export const pageSize = integer(1, MAX_PAGE_SIZE);

export interface PageRequest {
  readonly first: number;
  readonly after?: string | null;
}

/** Asks a repository for up to `limit` rows that follow a key in its order. */
export interface Slice<Key> {
  readonly limit: number;
  readonly after?: Key;
}

export interface Page<Node> {
  readonly nodes: readonly Node[];
  readonly hasNextPage: boolean;
  readonly hasPreviousPage: boolean;
  cursorOf(node: Node): string;
  /** Counts all pages. It is a query of its own, so it runs only when asked. */
  count(): Stored<number>;
}

export type PageResult<Node, Error = never> = ResultAsync<
  Page<Node>,
  InvalidInput | StoreUnavailable | Error
>;

/** Pages through one order by keyset. A cursor holds the order's name and a node's key in it. */
export class Pager<Node, Key> {
  private readonly request: z.ZodType<{ first: number; after?: Key | null }>;

  constructor(
    private readonly order: string,
    key: z.ZodType<Key>,
    private readonly keyOf: (node: Node) => Key,
  ) {
    const content = z.tuple([z.literal(order), key]);
    const read = (cursor: string): Key | undefined =>
      content.safeParse(parseJson(Buffer.from(cursor, 'base64url'))).data?.[1];
    const after = parsedText(read, 'Must be a cursor from this list, in this order.').nullish();
    this.request = z.object({ first: pageSize, after });
  }

  page(
    request: PageRequest,
    list: (slice: Slice<Key>) => Stored<readonly Node[]>,
    count: () => Stored<number>,
  ): PageResult<Node> {
    const checked = validate(this.request, request);
    if (checked.isErr()) return errAsync(checked.error);
    const { first, after } = checked.value;
    const toPage = (rows: readonly Node[]): Page<Node> => ({
      nodes: rows.slice(0, first),
      hasNextPage: rows.length > first,
      hasPreviousPage: after != null,
      cursorOf: (node: Node) =>
        Buffer.from(JSON.stringify([this.order, this.keyOf(node)])).toString('base64url'),
      count,
    });
    return list({ limit: first + 1, after: after ?? undefined }).andThen(mapping(toPage));
  }
}

/** Pages in the order of ids, which is the order of creation. */
export function pagerById<Kind extends string, Node extends { readonly id: Id<Kind> }>(
  order: string,
): Pager<Node, Id<Kind>> {
  return new Pager(order, uuid<Kind>(), (node: Node) => node.id);
}
