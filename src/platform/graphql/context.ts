import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Caller } from '../identity/authenticator.js';
import type { OperationAllowance } from './limits/operation-allowance.js';
import type { Operation } from './execution/operation.js';

/** What the resolvers of one operation share. */
export interface RequestContext {
  caller: Caller | undefined;
  readonly address: string;
  /** The HTTP adapter's request. On a socket, the request that opened it. */
  readonly req: object;
  readonly res?: object;
  /** Filled on demand by `Relation`. */
  loaders?: Map<object, unknown>;
  /** What the execution under way holds of the heap. A host's own endpoint has none. */
  allowance?: OperationAllowance;
}

export interface OperationState {
  readonly startedAt: number;
  /** OK, or the first error's code. Undefined if the request held no operation. */
  outcome: string | undefined;
  relatedNodes: number;
  /** Of the operations that have been accepted. In a batch it starts with that of the earlier ones. */
  cost: number;
  /** A field that is marked `@Secret()` is selected. */
  hasSecret: boolean;
  /** The request held a batch, whose operations were recorded one by one. */
  isBatch: boolean;
  /** A host's plugin watches the execution, which Apollo must then do itself. */
  hasExecutionHooks: boolean;
  /** Gives back the room that a large body took. */
  release?: () => void;
  /** The latest execution's, which must end even if a host's plugin throws. */
  allowance?: OperationAllowance;
}

/** The context on Strata's own endpoint. */
export interface EndpointContext extends RequestContext {
  readonly requestId: string;
  /** Apollo copies the context, so what the transport must learn afterwards is kept in an object of its own. */
  readonly operationState: OperationState;
  /** A socket's way to learn that an operation has passed all checks. It runs a subscription itself. */
  readonly onAccepted?: (operation: Operation) => void;
}

export function isOnEndpoint(context: RequestContext): context is EndpointContext {
  return 'operationState' in context;
}

export function contextOf(execution: ExecutionContext): RequestContext {
  return execution.getArgByIndex<RequestContext>(2);
}

/** Where the request came from, as the rate limits count it. */
export const Address = createParamDecorator((_: unknown, execution) => contextOf(execution).address);
