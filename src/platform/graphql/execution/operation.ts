import type { DocumentNode, ExecutionArgs, GraphQLSchema, OperationDefinitionNode } from 'graphql';
import type { Variables } from './variables.js';

/** Describes an operation that has been validated, with its variables coerced. */
export interface Operation {
  readonly document: DocumentNode;
  readonly definition: OperationDefinitionNode;
  readonly variables: Variables;
  /** Holds the variables as sent. graphql-js coerces them itself, and a scalar may refuse its own output. */
  readonly given: Variables;
}

export function executionArgs(
  schema: GraphQLSchema,
  operation: Operation,
  contextValue: object,
): ExecutionArgs {
  const { document, definition, given } = operation;
  return { schema, document, operationName: definition.name?.value, variableValues: given, contextValue };
}
