import DataLoader from 'dataloader';
import type { GraphQLResolveInfo } from 'graphql';
import type { ResultAsync } from 'neverthrow';
import type { Actor } from '../../identity/actor.js';
import { unauthenticated, type ExpectedError } from '../../results/errors.js';
import type { ReadAllowance } from '../../paging/read-allowance.js';
import { isOnEndpoint, type RequestContext } from '../context.js';
import { checkLimit } from '../limits/limits.js';
import { allowanceOf, type ReadRefusal } from '../limits/operation-allowance.js';
import { widthOf } from '../limits/selections.js';
import { DomainException, unwrap } from '../errors/unwrap.js';

type Fetch<Key, Value> = (
  actor: Actor,
  keys: readonly Key[],
  allowance: ReadAllowance<ReadRefusal>,
) => ResultAsync<Value[], ExpectedError>;

/** Pairs a key with the number of fields that are asked of each of its values. */
type Wanted<Key> = readonly [key: Key, width: number];

/** A resolver returns this for a relation to one object. */
export type Related<Value> = Promise<Value | null> | null;

/**
 * Loads a relation for all the nodes of a reply at once. It batches and does not cache, so neither a later
 * mutation in the request nor a subscription's next event can see an old value.
 */
export class Relation<Key, Value> {
  constructor(
    private readonly fetch: Fetch<Key, Value>,
    private readonly belongsTo: (value: Value) => unknown,
    private readonly identify: (key: Key) => unknown,
  ) {}

  /** Finds the values whose `belongsTo` is the key. */
  static byKey<Key, Value>(
    fetch: Fetch<Key, Value>,
    belongsTo: (value: Value) => Key | null,
  ): Relation<Key, Value> {
    return new Relation(fetch, belongsTo, (key) => key);
  }

  static byId<Key, Value extends { readonly id: Key }>(fetch: Fetch<Key, Value>): Relation<Key, Value> {
    return Relation.byKey(fetch, (value) => value.id);
  }

  one(context: RequestContext, key: Key | null): Related<Value> {
    return key === null ? null : this.many(context, key).then((values) => values[0] ?? null);
  }

  /** Loads a key's values. Pass `info` if the list may be long, so that its items' fields count too. */
  many(context: RequestContext, key: Key, info?: GraphQLResolveInfo): Promise<Value[]> {
    context.loaders ??= new Map();
    let loader = context.loaders.get(this) as DataLoader<Wanted<Key>, Value[]> | undefined;
    if (!loader) {
      loader = new DataLoader((wanted) => this.load(context, wanted), { cache: false });
      context.loaders.set(this, loader);
    }
    return loader.load([key, info ? widthOf(info) : 0]);
  }

  private async load(context: RequestContext, wanted: readonly Wanted<Key>[]): Promise<Value[][]> {
    const keys = wanted.map(([key]) => key);
    const { caller } = context;
    if (!caller) throw new DomainException(unauthenticated());
    const groups = new Map<unknown, Value[]>(keys.map((key) => [this.identify(key), []]));
    for (const value of await unwrap(this.fetch(caller, [...new Set(keys)], allowanceOf(context)))) {
      groups.get(this.belongsTo(value))?.push(value);
    }
    const loaded = keys.map((key) => groups.get(this.identify(key)) ?? []);
    if (!isOnEndpoint(context)) return loaded;
    const { operationState, allowance } = context;
    // No estimate can know how many subtasks there are, and `parent { subtasks }` squares their number.
    for (const values of loaded) operationState.relatedNodes += values.length;
    const refusal = checkLimit('relatedNodes', operationState.relatedNodes);
    if (refusal) throw new DomainException(refusal);
    const fields = wanted.reduce((sum, [, width], index) => sum + width * (loaded[index]?.length ?? 0), 0);
    const wait = allowance?.addFields(fields);
    if (wait) await unwrap(wait);
    return loaded;
  }
}
