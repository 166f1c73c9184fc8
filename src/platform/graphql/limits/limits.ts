import { limitExceeded, type LimitExceeded } from '../../results/errors.js';
import { formatCount } from '../../text/validation.js';

const MIB = 2 ** 20;

/** Each key is the name that a refusal gives in `extensions.limit`. docs/limits.md explains the limits. */
const DEFINITIONS = {
  anonymousBodyBytes: [MIB, 'bytes in a request without a token'],
  bodyBytes: [44 * MIB, 'bytes in a request'],
  bodyValues: [100_000, 'JSON values in a request'],
  batchOperations: [20, 'operations in a batch'],
  queryLength: [20_000, 'characters in a query'],
  queryTokens: [2000, 'tokens in a query'],
  fieldRepeats: [200, 'uses of one name in a query'],
  fields: [1000, 'fields in an operation, with its fragments spread out'],
  depth: [15, 'levels in an operation'],
  aliases: [50, 'aliases in an operation'],
  cost: [100_000, 'points of cost in an operation'],
  relatedNodes: [50_000, 'related objects in a reply'],
  relatedFields: [500_000, 'fields of related objects in a reply'],
  readBytes: [24 * MIB, 'bytes of stored data in an operation'],
  replyCharacters: [32_000_000, 'characters in a reply'],
  subscriptionsPerSocket: [100, 'operations at once on a socket'],
  socketsPerUser: [20, 'sockets for a user'],
  anonymousSockets: [100, 'sockets without a token from an address'],
  anonymousSocketSeconds: [10, 'seconds for a socket without a token'],
} as const;

export type LimitName = keyof typeof DEFINITIONS;

export const LIMITS = Object.fromEntries(
  Object.entries(DEFINITIONS).map(([name, [most]]) => [name, most]),
) as Readonly<Record<LimitName, number>>;

export function exceeded(name: LimitName): LimitExceeded {
  const [most, what] = DEFINITIONS[name];
  return limitExceeded(name, `The limit ${name} allows at most ${formatCount(most)} ${what}.`);
}

/** Gives the refusal if the amount is past the limit. */
export function checkLimit(name: LimitName, amount: number): LimitExceeded | undefined {
  return amount > LIMITS[name] ? exceeded(name) : undefined;
}

export function bodyLimitFor(hasToken: boolean): LimitName {
  return hasToken ? 'bodyBytes' : 'anonymousBodyBytes';
}
