import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Caller } from '../identity/authenticator.js';
import type { OperationAllowance } from './limits/operation-allowance.js';
import type { Operation } from './execution/operation.js';

/** The resolvers of one operation share this context. */
export interface RequestContext {
  caller: Caller | undefined;
  readonly address: string;
  /** This is the HTTP adapter's request, or on a socket, the request that opened it. */
  readonly req: object;
  readonly res?: object;
  /** `Relation` keeps its DataLoaders here. */
  loaders?: Map<object, unknown>;
  /** Tracks how much of the heap this execution holds. It is missing on a host's own endpoint. */
  allowance?: OperationAllowance;
}

/** Collects what the transport, the limits and the log need to know about one operation as it runs. */
export interface OperationState {
  readonly startedAt: number;
  /** The outcome is OK or the first error's code. It is undefined if the request held no operation. */
  outcome: string | undefined;
  relatedNodes: number;
  /** Adds up the cost of the accepted operations, including the earlier ones of the same batch. */
  cost: number;
  /** A field that is marked `@Secret()` is selected. */
  hasSecret: boolean;
  /** The request held a batch, whose operations were recorded one by one. */
  isBatch: boolean;
  /** A host's plugin watches the execution, which Apollo must then do itself. */
  hasExecutionHooks: boolean;
  /** Frees the slot that a large body took in `LargeBodyLimiter`. */
  release?: () => void;
  /** The latest execution's allowance is kept here, so that it ends even if a host's plugin throws. */
  allowance?: OperationAllowance;
}

/** Strata's own endpoint adds these fields to the context. */
export interface EndpointContext extends RequestContext {
  readonly requestId: string;
  /** Apollo copies the context, so what the transport reads afterwards is kept in this shared object. */
  readonly operationState: OperationState;
  /** Tells a socket that an operation has passed all checks, as the socket runs a subscription itself. */
  readonly onAccepted?: (operation: Operation) => void;
}

export function isOnEndpoint(context: RequestContext): context is EndpointContext {
  return 'operationState' in context;
}

export function contextOf(execution: ExecutionContext): RequestContext {
  return execution.getArgByIndex<RequestContext>(2);
}

/** Injects the client's address, in the form by which the rate limits count it. */
export const Address = createParamDecorator((_: unknown, execution) => contextOf(execution).address);
