import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Caller } from '../core/authenticator.js';
import type { Operation } from './operation.js';

export interface Tally {
  readonly startedAt: number;
  /** OK, or the first error's code. Undefined if the request held no operation. */
  outcome: string | undefined;
  relatedNodes: number;
  /** Gives back the room that a large body took. */
  release?: () => void;
}

/** What the resolvers of one operation share. */
export interface RequestContext {
  readonly requestId: string;
  caller: Caller | undefined;
  readonly address: string;
  /** Apollo copies the context, so what the transport must learn afterwards is kept in an object of its own. */
  readonly tally: Tally;
  /** A socket's way to learn that an operation has passed all checks. It runs a subscription itself. */
  readonly onAccepted?: (operation: Operation) => void;
  /** Filled on demand by `Relation`. */
  loaders?: Map<object, unknown>;
}

export function contextOf(execution: ExecutionContext): RequestContext {
  return execution.getArgByIndex<RequestContext>(2);
}

/** The signed-in caller. It can be undefined only in an operation that is marked `@Public()`. */
export const Me = createParamDecorator((_: unknown, execution) => contextOf(execution).caller);

/** Where the request came from, as the rate limits count it. */
export const Address = createParamDecorator((_: unknown, execution) => contextOf(execution).address);
