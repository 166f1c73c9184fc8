import {
  createParamDecorator,
  Injectable,
  SetMetadata,
  type CanActivate,
  type CustomDecorator,
  type ExecutionContext,
} from '@nestjs/common';
import { unauthenticated } from '../core/errors.js';
import { contextOf, isOnEndpoint } from './context.js';
import { DomainException } from './unwrap.js';

const PUBLIC = 'strata:public';
const LOCKED = 'strata:locked';

/** Opens an operation, or all of a resolver's, to callers without a token. */
export function Public(): CustomDecorator {
  return SetMetadata(PUBLIC, true);
}

/** Needs a token in a host's own schema too. An operation that takes `@Me()` does without being told. */
export function Locked(): CustomDecorator {
  return SetMetadata(LOCKED, true);
}

/** The signed-in caller. It can be undefined only in an operation that is marked `@Public()`. */
export const Me = createParamDecorator(
  (_: unknown, execution) => contextOf(execution).caller,
  [
    (prototype, method): void =>
      Reflect.defineMetadata(LOCKED, true, Reflect.get(prototype, method ?? '') as object),
  ],
);

function isMarked(mark: string, execution: ExecutionContext): boolean {
  return [execution.getHandler(), execution.getClass()].some((part) => Reflect.hasMetadata(mark, part));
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
    if (context.caller || isMarked(PUBLIC, execution)) return true;
    if (isOnEndpoint(context) || isMarked(LOCKED, execution)) throw new DomainException(unauthenticated());
    return true;
  }
}
