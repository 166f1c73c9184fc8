import type { ResultAsync } from 'neverthrow';
import type { UserId } from '../../../platform/core/actor.js';
import type { ExpectedError } from '../../../platform/core/errors.js';
import type { ReadAllowance } from '../../../platform/core/read-allowance.js';
import type { ReadRefusal } from '../../../platform/graphql/limits/operation-allowance.js';
import { Relation } from '../../../platform/graphql/relation.js';
import type { Reach } from '../access/reach.js';
import type { TodoAccess } from '../access/todo-access.js';

/** A relation from todos or lists. From the caller's own, it looks up no grants. */
export function relationFrom<From extends { readonly ownerId: UserId }, Key, Value>(
  access: TodoAccess,
  keyOf: (from: From) => Key | null,
  fetch: (
    reach: Reach,
    keys: Key[],
    allowance: ReadAllowance<ReadRefusal>,
  ) => ResultAsync<Value[], ExpectedError>,
  belongsTo: (value: Value) => unknown,
): Relation<From, Value> {
  return new Relation<From, Value>(
    (actor, records, allowance) => {
      const keys = [...new Set(records.map(keyOf))].filter((key) => key !== null);
      return access.reachFrom(actor, records).andThen((reach) => fetch(reach, keys, allowance));
    },
    belongsTo,
    keyOf,
  );
}
