import {
  completedMutations,
  isRecord,
  type CompletedMutation,
  type Operation,
} from './completed-mutations.js';
import type { RememberedValues } from './placeholders.js';

/** What the playground carries from one request to the next. */
export interface Memory {
  readonly token?: string;
  /** The alias of the account that the remembered ids belong to. */
  readonly owner?: string;
  readonly values: RememberedValues;
}

export const EMPTY_MEMORY: Memory = { values: {} };

/** The memory after an operation, with its placeholders filled, was answered with `data`. */
export function remember(memory: Memory, operation: Operation, data: unknown): Memory {
  return completedMutations(operation, data).reduce(afterMutation, memory);
}

function afterMutation(memory: Memory, mutation: CompletedMutation): Memory {
  const token = textAt(mutation.result, 'token') ?? memory.token;
  const id = textAt(mutation.result, 'id');
  const userId = textAt(mutation.result.user, 'id');

  switch (mutation.name) {
    case 'signUp': {
      const alias = textAt(mutation.arguments.input, 'alias');
      const password = textAt(mutation.arguments.input, 'password');
      return { token, owner: alias, values: { alias, password, userId } };
    }
    case 'signIn':
      return {
        ...withValues(ownedBy(memory, textAt(mutation.arguments, 'alias')), userId ? { userId } : {}),
        token,
      };
    case 'changePassword':
      return { ...afterPasswordChange(memory, mutation), token };
    case 'signOut':
      return { ...memory, token: undefined };
    case 'createTodo':
      return withValues(memory, { todoId: id });
    case 'randomChallenge':
    case 'nextChallenge':
    case 'createChallenge':
      return withValues(memory, { challengeId: id });
    default:
      return memory;
  }
}

/** Another account's ids would only be answered with NOT_FOUND. */
function ownedBy(memory: Memory, owner: string | undefined): Memory {
  if (owner === memory.owner) return memory;
  return { owner, values: { alias: memory.values.alias, password: memory.values.password } };
}

/** Only the password of the account that was signed up here is kept. */
function afterPasswordChange(memory: Memory, mutation: CompletedMutation): Memory {
  if (textAt(mutation.arguments, 'currentPassword') !== memory.values.password) return memory;
  return withValues(memory, { password: textAt(mutation.arguments, 'newPassword') });
}

function withValues(memory: Memory, values: RememberedValues): Memory {
  return { ...memory, values: { ...memory.values, ...values } };
}

function textAt(record: unknown, key: string): string | undefined {
  const value = isRecord(record) ? record[key] : undefined;
  return typeof value === 'string' ? value : undefined;
}
