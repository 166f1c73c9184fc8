import {
  coerceInputValue,
  getVariableValues,
  isNonNullType,
  typeFromAST,
  TypeInfo,
  ValidationContext,
  type DocumentNode,
  type GraphQLInputType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type VariableDefinitionNode,
} from 'graphql';
import { err, ok, type Result } from 'neverthrow';
import { invalidInput, type FieldError, type InvalidInput } from '../../results/errors.js';

export type Variables = Readonly<Record<string, unknown>>;

const MAX_FIELD_ERRORS = 50;
const MAX_MESSAGE_LENGTH = 200;
const NEVER_NULL = new WeakMap<OperationDefinitionNode, readonly string[]>();

/** Coerces as graphql-js does, but reports in the same shape as a service's validation. */
export function coerceVariables(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  given: Variables,
): Result<Variables, InvalidInput> {
  const definitions = operation.variableDefinitions ?? [];
  const { coerced } = getVariableValues(schema, definitions, given, { maxErrors: 0 });
  if (!coerced)
    return err(invalidInput(definitions.flatMap((definition) => badFields(schema, definition, given))));
  if (!Object.values(coerced).includes(null)) return ok(coerced);
  const nulls = neverNull(schema, document, operation).filter((name) => coerced[name] === null);
  return nulls.length > 0
    ? err(invalidInput(nulls.map((path) => ({ path, message: 'Cannot be null.' }))))
    : ok(coerced);
}

/** Lists the variables used where null is not allowed. graphql-js checks those with a default too late. */
function neverNull(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): readonly string[] {
  let names = NEVER_NULL.get(operation);
  if (!names) {
    const context = new ValidationContext(schema, document, new TypeInfo(schema), () => undefined);
    const uses = context.getRecursiveVariableUsages(operation).filter(({ type }) => isNonNullType(type));
    names = [...new Set(uses.map(({ node }) => node.name.value))];
    NEVER_NULL.set(operation, names);
  }
  return names;
}

function badFields(
  schema: GraphQLSchema,
  definition: VariableDefinitionNode,
  given: Variables,
): FieldError[] {
  const name = definition.variable.name.value;
  const value = Object.hasOwn(given, name) ? given[name] : undefined;
  if (value === undefined && definition.defaultValue) return [];
  const fields: FieldError[] = [];
  try {
    coerceInputValue(value, typeFromAST(schema, definition.type) as GraphQLInputType, (path, _, error) => {
      const inInput = typeof path[0] === 'string';
      fields.push({
        path: (inInput ? path : [name, ...path]).join('.'),
        message: error.message.slice(0, MAX_MESSAGE_LENGTH),
      });
      if (fields.length === MAX_FIELD_ERRORS) throw error;
    });
  } catch {
    // Throwing is the only way to stop the walk through a huge bad input.
  }
  return fields;
}
