import type { ExecutionResult, FormattedExecutionResult, GraphQLSchema } from 'graphql';
import type { ResultAsync } from 'neverthrow';
import type { EndpointContext } from '../context.js';
import type { ErrorFormatter } from '../errors/error-formatter.js';
import type { Operation } from '../execution/operation.js';
import { OperationAllowance, type ReadRefusal } from './operation-allowance.js';
import { checkReplySize, replyCharacters } from './reply-size.js';
import { countLongTexts } from './selections.js';

const FEW_LONG_TEXTS = 2;

/** Opens the allowance for a query, a mutation or one event of a subscription. The caller must end it. */
export function openAllowance(context: EndpointContext): OperationAllowance {
  const allowance = new OperationAllowance(context.caller?.id ?? context.address);
  return (context.allowance = context.operationState.allowance = allowance);
}

/** Treats an operation with many long root fields as heavy from the start, as their rows are not measured. */
export function reserveForLongTexts(
  schema: GraphQLSchema,
  operation: Operation,
  { caller, allowance }: EndpointContext,
): ResultAsync<void, ReadRefusal> | undefined {
  return caller && countLongTexts(schema, operation) > FEW_LONG_TEXTS
    ? allowance?.reserve(Infinity)
    : undefined;
}

/** Formats a result that may be long, once there is room to write it out. */
export async function formatWithinBudget(
  result: ExecutionResult,
  context: EndpointContext,
  errors: ErrorFormatter,
): Promise<FormattedExecutionResult> {
  const wait = checkReplySize(result) ? undefined : context.allowance?.reserve(2 * replyCharacters(result));
  const reserved = wait && (await wait);
  return reserved?.isErr()
    ? { data: null, errors: [errors.refusal(reserved.error, context)] }
    : errors.bounded(result, context);
}
