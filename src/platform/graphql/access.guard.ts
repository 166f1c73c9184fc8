import { SetMetadata, type CanActivate, type CustomDecorator, type ExecutionContext } from '@nestjs/common';
import { unauthenticated } from '../core/errors.js';
import { contextOf } from './context.js';
import { DomainException } from './unwrap.js';

const PUBLIC = 'strata:public';

/** Opens an operation to callers without a token. */
export function Public(): CustomDecorator {
  return SetMetadata(PUBLIC, true);
}

/** The global guard: every operation is locked unless it is marked public. Services decide the rest. */
export class AccessGuard implements CanActivate {
  canActivate(execution: ExecutionContext): boolean {
    if (execution.getType<string>() !== 'graphql' || contextOf(execution).caller) return true;
    if (Reflect.getMetadata(PUBLIC, execution.getHandler())) return true;
    throw new DomainException(unauthenticated());
  }
}
