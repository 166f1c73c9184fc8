import {
  createParamDecorator,
  Injectable,
  SetMetadata,
  type CanActivate,
  type CustomDecorator,
  type ExecutionContext,
} from '@nestjs/common';
import { OperationTypeNode, type GraphQLResolveInfo } from 'graphql';
import { forbidden, unauthenticated, type Forbidden } from '../../results/errors.js';
import { contextOf, isOnEndpoint } from '../context.js';
import { DomainException } from '../errors/unwrap.js';

const PUBLIC = 'strata:public';
const LOCKED = 'strata:locked';
const OPEN_TO_API_TOKENS = 'strata:api-tokens';

const NOT_BY_TOKEN = forbidden('An API token works on todos only. Sign in to do this.');
const READ_ONLY = forbidden('This API token may only read.');

/** Opens an operation, or all of a resolver's, to callers without a token. */
export function Public(): CustomDecorator {
  return SetMetadata(PUBLIC, true);
}

/** Requires a token even in a host's own schema. An operation that takes `@Me()` is locked already. */
export function Locked(): CustomDecorator {
  return SetMetadata(LOCKED, true);
}

/** Opens an operation, or all of a resolver's, to API tokens. A mutation needs one that may write. */
export function OpenToApiTokens(): CustomDecorator {
  return SetMetadata(OPEN_TO_API_TOKENS, true);
}

/** Injects the signed-in caller, who can be undefined only in an operation that is marked `@Public()`. */
export const Me = createParamDecorator(
  (_: unknown, execution) => {
    const { caller } = contextOf(execution);
    // In a public operation that is closed to API tokens, a caller with one counts as anonymous.
    return caller?.only && isMarked(PUBLIC, execution) && refusalOf(caller.only, execution)
      ? undefined
      : caller;
  },
  [
    (prototype, method): void =>
      Reflect.defineMetadata(LOCKED, true, Reflect.get(prototype, method ?? '') as object),
  ],
);

function isMarked(mark: string, execution: ExecutionContext): boolean {
  return [execution.getHandler(), execution.getClass()].some((part) => Reflect.hasMetadata(mark, part));
}

function refusalOf(only: 'read' | 'write', execution: ExecutionContext): Forbidden | undefined {
  if (!isMarked(OPEN_TO_API_TOKENS, execution)) return NOT_BY_TOKEN;
  const { operation } = execution.getArgByIndex<GraphQLResolveInfo>(3);
  return only === 'read' && operation.operation === OperationTypeNode.MUTATION ? READ_ONLY : undefined;
}

/**
 * Guards every operation. On Strata's endpoint each needs a token unless it is marked public. In a host's
 * own schema only those that are marked locked or take `@Me()` do. Services check all other permissions.
 */
@Injectable()
export class AccessGuard implements CanActivate {
  canActivate(execution: ExecutionContext): boolean {
    if (execution.getType<string>() !== 'graphql') return true;
    const context = contextOf(execution);
    const { caller } = context;
    const refusal = caller ? caller.only && refusalOf(caller.only, execution) : unauthenticated();
    if (!refusal || isMarked(PUBLIC, execution)) return true;
    if (isOnEndpoint(context) || isMarked(LOCKED, execution)) throw new DomainException(refusal);
    return true;
  }
}
