import type { ApolloServer } from '@apollo/server';
import {
  createSourceEventStream,
  execute,
  GraphQLError,
  OperationTypeNode,
  type ExecutionArgs,
  type FormattedExecutionResult,
  type GraphQLFormattedError,
  type GraphQLSchema,
} from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import type { DomainError } from '../../results/errors.js';
import { Feed } from '../../events/feed.js';
import type { EndpointContext } from '../context.js';
import type { ErrorFormatter } from '../errors/error-formatter.js';
import type { OperationTracker } from '../server/operation-tracker.js';
import { checkLimit } from '../limits/limits.js';
import { openAllowance, formatWithinBudget } from '../limits/reserve-heap.js';
import { checkQueryText } from '../limits/pre-parse-checks.js';
import { executionArgs, type Operation } from '../execution/operation.js';
import { checkSubscriptionRoot } from '../execution/subscription-root.js';
import { mapStream } from './event-stream.js';
import { EventTurns } from './event-turns.js';
import { TRY_AGAIN_LATER, type SocketSession } from './socket-session.js';

type Outcome = FormattedExecutionResult | AsyncIterable<FormattedExecutionResult>;

/** graphql-ws sends what an error's `toJSON` gives. These have been formatted already. */
function sendable(errors: readonly GraphQLFormattedError[]): GraphQLError[] {
  return errors.map((formatted) =>
    Object.assign(new GraphQLError(formatted.message), { toJSON: () => formatted }),
  );
}

/** Runs a socket's operations through Apollo, so that they meet the same checks and masking as over HTTP. */
export class SocketOperations {
  private readonly turns = new EventTurns();

  constructor(
    private readonly apollo: ApolloServer<EndpointContext>,
    private readonly schema: GraphQLSchema,
    private readonly errors: ErrorFormatter,
    private readonly tracker: OperationTracker,
  ) {}

  /**
   * Gives the errors of an operation that was refused, or else arguments whose `rootValue` is its outcome.
   * `running` counts the socket's operations, this one included.
   */
  async start(
    session: SocketSession,
    payload: SubscribePayload,
    running: number,
  ): Promise<ExecutionArgs | GraphQLError[]> {
    const context = this.tracker.open(session.address, session.request);
    try {
      const refusal =
        checkLimit('subscriptionsPerSocket', Math.max(running, session.streamCount + 1)) ??
        (await this.admit(session, payload, context));
      return refusal
        ? sendable([this.errors.refusal(refusal, context)])
        : await this.run(session, payload, context);
    } catch (defect) {
      context.operationState.outcome = 'INTERNAL_SERVER_ERROR';
      return sendable([this.errors.thrown(defect, context.requestId)]);
    } finally {
      this.tracker.close(context, 'socket');
    }
  }

  private async admit(
    session: SocketSession,
    { query }: SubscribePayload,
    context: EndpointContext,
  ): Promise<DomainError | undefined> {
    const refusal = this.tracker.count(session.caller, session.address) ?? checkQueryText(query);
    if (refusal) return refusal;
    const caller = await session.refresh();
    if (caller.isErr()) return caller.error;
    context.caller = caller.value;
    return undefined;
  }

  private async run(
    session: SocketSession,
    payload: SubscribePayload,
    context: EndpointContext,
  ): Promise<ExecutionArgs | GraphQLError[]> {
    let operation: Operation | undefined;
    const { query, variables, operationName } = payload;
    const invalid = checkSubscriptionRoot(query);
    if (invalid) {
      context.operationState.outcome = 'GRAPHQL_VALIDATION_FAILED';
      return sendable([invalid]);
    }
    const { body } = await this.apollo.executeOperation(
      { query, variables: variables ?? undefined, operationName: operationName ?? undefined },
      { contextValue: { ...context, onAccepted: (accepted) => (operation = accepted) } },
    );
    const reply = body.kind === 'single' ? body.singleResult : {};
    if (!operation) return sendable(reply.errors ?? []);
    const isSubscription = operation.definition.operation === OperationTypeNode.SUBSCRIPTION;
    const rootValue = isSubscription ? await this.subscribe(session, operation, context) : reply;
    return { ...executionArgs(this.schema, operation, context), rootValue };
  }

  private async subscribe(
    session: SocketSession,
    operation: Operation,
    context: EndpointContext,
  ): Promise<Outcome> {
    const source = await createSourceEventStream(executionArgs(this.schema, operation, context));
    if (!(Symbol.asyncIterator in source)) return this.errors.result(source, context);
    context.operationState.outcome = 'OK';
    if (source instanceof Feed)
      source.onBreak = () => session.close(TRY_AGAIN_LATER, 'Events were missed. Refetch.');

    return mapStream(session.hold(source[Symbol.asyncIterator]()), (event) =>
      this.turns.take(session, () => this.resolveEvent(session, operation, context, event)),
    );
  }

  private async resolveEvent(
    session: SocketSession,
    operation: Operation,
    context: EndpointContext,
    rootValue: unknown,
  ): Promise<FormattedExecutionResult> {
    await session.awaitTokenCheck();
    if (!session.isOpen) return {};
    // Nest resolves an event only with the very context that subscribed.
    context.caller = session.caller;
    context.operationState.relatedNodes = 0;
    const allowance = openAllowance(context);
    try {
      const result = await execute({ ...executionArgs(this.schema, operation, context), rootValue });
      return await formatWithinBudget(result, context, this.errors);
    } finally {
      allowance.end();
      // A loader keeps its last batch, and the context lives as long as the subscription.
      context.loaders = undefined;
    }
  }
}
