import { GraphQLError, GraphQLScalarType, Kind } from 'graphql';
import { formatInstant } from '../core/format-instant.js';

/** Output only: an Instant inside, RFC 3339 outside. */
export const DateTimeScalar = new GraphQLScalarType<never, string>({
  name: 'DateTime',
  description: 'An instant in RFC 3339 form and in UTC, such as `2027-01-31T08:30:00.000Z`.',
  serialize: (instant): string => formatInstant(instant as number),
});

/** Any string passes here. The service reads it, so a bad one is listed with the input's other bad fields. */
export function textScalar(name: string, description: string): GraphQLScalarType<string, string> {
  const parseValue = (value: unknown): string => {
    if (typeof value !== 'string') throw new GraphQLError(`${name} must be a string.`);
    return value;
  };
  return new GraphQLScalarType({
    name,
    description,
    serialize: parseValue,
    parseValue,
    parseLiteral: (node) => parseValue(node.kind === Kind.STRING ? node.value : undefined),
  });
}
