import type { ResultAsync } from 'neverthrow';
import type { UserId } from '../../../platform/identity/actor.js';
import type { ExpectedError } from '../../../platform/results/errors.js';
import type { ReadAllowance } from '../../../platform/paging/read-allowance.js';
import type { ReadRefusal } from '../../../platform/graphql/limits/operation-allowance.js';
import { Relation } from '../../../platform/graphql/schema/relation.js';
import type { Permissions } from '../model/permissions.js';
import type { TodoAccess } from '../read/todo-access.js';

/** Makes a relation that starts from todos or lists. For the caller's own records, it looks up no grants. */
export function relationFrom<From extends { readonly ownerId: UserId }, Key, Value>(
  access: TodoAccess,
  keyOf: (from: From) => Key | null,
  fetch: (
    permissions: Permissions,
    keys: Key[],
    allowance: ReadAllowance<ReadRefusal>,
  ) => ResultAsync<Value[], ExpectedError>,
  belongsTo: (value: Value) => unknown,
): Relation<From, Value> {
  return new Relation<From, Value>(
    (actor, records, allowance) => {
      const keys = [...new Set(records.map(keyOf))].filter((key) => key !== null);
      return access
        .permissionsFor(actor, records)
        .andThen((permissions) => fetch(permissions, keys, allowance));
    },
    belongsTo,
    keyOf,
  );
}
