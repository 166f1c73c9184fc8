import { GraphQLError, GraphQLScalarType, Kind } from 'graphql';
import { formatInstant } from '../../time/format-instant.js';
import { TAKES_OWN_OUTPUT } from '../execution/coercing-twice.js';

const RFC_3339 = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/i;

function parseDateTime(value: unknown): Date {
  if (value instanceof Date) return value;
  const day = typeof value === 'string' ? RFC_3339.exec(value)?.[1] : undefined;
  const date = new Date(day === undefined ? NaN : String(value));
  // Date would take 30 February for a day in March.
  if (Number.isNaN(date.getTime()) || formatInstant(Date.parse(String(day))).slice(0, 10) !== day)
    throw new GraphQLError('DateTime must be in RFC 3339 form, such as 2027-01-31T08:30:00Z.');
  return date;
}

/** Serialises an Instant or a Date, and parses to a Date. */
export const DateTimeScalar = new GraphQLScalarType<Date, string>({
  name: 'DateTime',
  description: 'An instant in RFC 3339 form and in UTC, such as `2027-01-31T08:30:00.000Z`.',
  serialize: (instant): string => formatInstant(Number(instant)),
  extensions: TAKES_OWN_OUTPUT,
  parseValue: parseDateTime,
  parseLiteral: (node): Date => parseDateTime(node.kind === Kind.STRING ? node.value : undefined),
});

/** Makes a scalar that takes any string, so that the service can list a bad one with other bad fields. */
export function textScalar(name: string, description: string): GraphQLScalarType<string, string> {
  const parseValue = (value: unknown): string => {
    if (typeof value !== 'string') throw new GraphQLError(`${name} must be a string.`);
    return value;
  };
  return new GraphQLScalarType({
    name,
    description,
    extensions: TAKES_OWN_OUTPUT,
    serialize: parseValue,
    parseValue,
    parseLiteral: (node) => parseValue(node.kind === Kind.STRING ? node.value : undefined),
  });
}
