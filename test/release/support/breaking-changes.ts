import {
  buildSchema,
  DangerousChangeType,
  findBreakingChanges,
  findDangerousChanges,
  isInputObjectType,
  type GraphQLSchema,
} from 'graphql';

/** graphql-js looks at the defaults of arguments, but not at those of an input's fields. */
function changedInputDefaults(before: GraphQLSchema, after: GraphQLSchema) {
  return Object.values(before.getTypeMap())
    .filter(isInputObjectType)
    .flatMap((type) => {
      const successor = after.getType(type.name);
      const fields = isInputObjectType(successor) ? successor.getFields() : {};
      return Object.values(type.getFields())
        .filter(({ name, defaultValue }) => name in fields && defaultValue !== undefined)
        .filter(
          ({ name, defaultValue }) =>
            JSON.stringify(fields[name]!.defaultValue) !== JSON.stringify(defaultValue),
        )
        .map(({ name }) => `${type.name}.${name} has changed its default.`);
    });
}

/** Describes each change that could break a client of the earlier schema. */
export function breakingChanges(earlier: string, later: string): string[] {
  const [before, after] = [buildSchema(earlier), buildSchema(later)];
  const argumentDefaults = findDangerousChanges(before, after).filter(
    ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
  );
  return [
    ...[...findBreakingChanges(before, after), ...argumentDefaults].map(({ description }) => description),
    ...changedInputDefaults(before, after),
  ];
}
