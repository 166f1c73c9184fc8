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

/** Use this as the `extensions` of a scalar whose `parseValue` also accepts its own results. */
export const TAKES_OWN_OUTPUT = { takesOwnOutput: true };

/**
 * Tells whether the variables survive being coerced twice, which a host's scalar or enum may not. graphql-jit
 * ignores defaults inside input objects, so it is given coerced variables, and then coerces them again.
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
