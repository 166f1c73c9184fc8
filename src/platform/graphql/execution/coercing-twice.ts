import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  isSpecifiedScalarType,
  typeFromAST,
  type GraphQLNamedType,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';

/** The `extensions` of a scalar whose `parseValue` also takes what it has given. */
export const TAKES_OWN_OUTPUT = { takesOwnOutput: true };

/**
 * graphql-jit knows no defaults inside input objects, so it is given the coerced variables, and coerces them
 * again. A host's scalar, or an enum with values of its own, would not survive that.
 */
export function canCoerceTwice(
  schema: GraphQLSchema,
  { variableDefinitions = [] }: OperationDefinitionNode,
): boolean {
  const types = new Set(
    variableDefinitions.map(({ type }) => getNamedType(typeFromAST(schema, type)) as GraphQLNamedType),
  );
  for (const type of types) {
    if (isInputObjectType(type))
      for (const field of Object.values(type.getFields())) types.add(getNamedType(field.type));
    else if (!takesOwnOutput(type)) return false;
  }
  return true;
}

function takesOwnOutput(type: GraphQLNamedType): boolean {
  if (isEnumType(type)) return type.getValues().every(({ name, value }) => name === value);
  return isSpecifiedScalarType(type) || type.extensions.takesOwnOutput === true;
}
