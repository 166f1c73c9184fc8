import {
  HeaderMap,
  type ApolloServerPlugin,
  type GraphQLRequestListener,
  type GraphQLResponse,
} from '@apollo/server';
import {
  OperationTypeNode,
  type FormattedExecutionResult,
  type GraphQLError,
  type GraphQLSchema,
} from 'graphql';
import type { DomainError } from '../../results/errors.js';
import type { EndpointContext } from '../context.js';
import type { ErrorFormatter } from '../errors/error-formatter.js';
import { Executor } from './executor.js';
import { badRequest } from '../http/http-messages.js';
import { checkComplexity, ComplexityAnalyzer } from '../limits/complexity.js';
import { openAllowance, reserveForLongTexts, formatWithinBudget } from '../limits/reserve-heap.js';
import { coerceVariables } from './variables.js';

const NEEDS_A_SOCKET = badRequest('Subscriptions run over WebSocket, with graphql-ws.');
const NO_HEADERS = new HeaderMap();
const DONE = Promise.resolve();

function reply(singleResult: FormattedExecutionResult, status?: number): GraphQLResponse {
  return { http: { status, headers: NO_HEADERS }, body: { kind: 'single', singleResult } };
}

/**
 * Apollo parses and validates, and this plugin measures and executes. Its replies bypass Apollo's
 * `formatError`, so it formats their errors itself.
 */
export function executionPlugin(
  schema: GraphQLSchema,
  errors: ErrorFormatter,
): ApolloServerPlugin<EndpointContext> {
  const executor = new Executor(schema);
  const analyzer = new ComplexityAnalyzer(schema);
  const refuse = (error: DomainError, context: EndpointContext): GraphQLResponse =>
    reply({ errors: [errors.refusal(error, context)] }, 400);

  const listener: GraphQLRequestListener<EndpointContext> = {
    async responseForOperation({ document, operation, request, contextValue: context }) {
      // Despite Apollo's types, the operation is undefined if its name is missing or unknown. Apollo reports
      // that.
      const definition = operation as typeof operation | undefined;
      if (!definition) return null;
      const isSubscription = definition.operation === OperationTypeNode.SUBSCRIPTION;
      if (isSubscription && !context.onAccepted) return reply({ errors: [NEEDS_A_SOCKET] }, 400);
      const given = request.variables ?? {};
      const variables = coerceVariables(schema, document, definition, given);
      if (variables.isErr()) return refuse(variables.error, context);
      const accepted = { document, definition, variables: variables.value, given };
      const complexity = analyzer.measure(accepted);
      const tooMuch = checkComplexity(complexity, context.operationState.cost);
      if (tooMuch) return refuse(tooMuch, context);
      context.operationState.cost += complexity.cost;
      context.operationState.hasSecret = complexity.hasSecret;

      context.onAccepted?.(accepted);
      if (isSubscription) return reply({});
      const allowance = openAllowance(context);
      const wait = complexity.aliases > 0 ? reserveForLongTexts(schema, accepted, context) : undefined;
      const reserved = wait && (await wait);
      if (reserved?.isErr()) return reply({ data: null, errors: [errors.refusal(reserved.error, context)] });
      if (context.operationState.hasExecutionHooks) return null;
      try {
        const result = await executor.run(accepted, context);
        const mayBeLong =
          complexity.aliases > 0 || context.operationState.relatedNodes > 0 || allowance.isHeavy;
        return reply(
          mayBeLong ? await formatWithinBudget(result, context, errors) : errors.result(result, context),
        );
      } finally {
        allowance.end();
      }
    },

    didEncounterErrors({ errors: [first], contextValue: { operationState } }) {
      // Apollo passes on whatever a plugin has thrown, which may be a plain Error.
      const code = (first as Partial<GraphQLError> | undefined)?.extensions?.code;
      if (typeof code === 'string' && code !== 'BAD_REQUEST') operationState.outcome = code;
      return DONE;
    },
  };
  const started = Promise.resolve(listener);
  return { requestDidStart: () => started };
}
