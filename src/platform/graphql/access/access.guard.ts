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

/** Needs a token in a host's own schema too. An operation that takes `@Me()` does without being told. */
export function Locked(): CustomDecorator {
  return SetMetadata(LOCKED, true);
}

/** Opens an operation, or all of a resolver's, to API tokens. A mutation needs one that may write. */
export function OpenToApiTokens(): CustomDecorator {
  return SetMetadata(OPEN_TO_API_TOKENS, true);
}

/** The signed-in caller. It can be undefined only in an operation that is marked `@Public()`. */
export const Me = createParamDecorator(
  (_: unknown, execution) => {
    const { caller } = contextOf(execution);
    // To a public operation that is closed to it, an API token is nobody.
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
 * The global guard. On Strata's endpoint every operation is locked unless it is marked public. In a host's
 * own schema it leaves alone those that want no caller. Services decide the rest.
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
