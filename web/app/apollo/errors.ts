import { CombinedGraphQLErrors, ServerError } from '@apollo/client';
import type { GraphQLFormattedError } from 'graphql';

export function firstOf(error: unknown): GraphQLFormattedError | undefined {
  return CombinedGraphQLErrors.is(error) ? error.errors[0] : undefined;
}

export function codeOf(error: unknown): unknown {
  return firstOf(error)?.extensions?.code;
}

/** Strata's own refusals are GraphQL errors, so a bare status comes from something in front of it. */
const FROM_A_PROXY: Partial<Record<number, string>> = {
  401: 'A proxy in front of Strata asks for a password of its own. Reload the page. If that does not help, the proxy has to pass the Authorization header on.',
  413: 'A proxy in front of Strata refused this as too large.',
};

export function messageOf(error: unknown): string {
  if (error instanceof DOMException) return `The browser refused: ${error.message}`;
  const fromProxy = ServerError.is(error) ? FROM_A_PROXY[error.statusCode] : undefined;
  return firstOf(error)?.message ?? fromProxy ?? 'The server could not be reached.';
}

/** The message for each bad field, by its path. One about `tags.3` counts for `tags`. */
export function fieldErrorsOf(error: unknown): Partial<Record<string, string>> {
  const fields = (firstOf(error)?.extensions?.fields ?? []) as { path: string; message: string }[];
  return Object.fromEntries(fields.map(({ path, message }) => [path.replace(/\.\d+$/, ''), message]));
}

/** For a form that finds a fault itself, in the shape in which the server reports one. */
export function badField(path: string, message: string): CombinedGraphQLErrors {
  return new CombinedGraphQLErrors({ errors: [{ message, extensions: { fields: [{ path, message }] } }] });
}
