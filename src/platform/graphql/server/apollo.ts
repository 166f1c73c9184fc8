import { randomUUID } from 'node:crypto';
import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { GraphQLSchema } from 'graphql';
import type { EndpointContext } from '../context.js';
import { documentStore } from '../execution/document-store.js';
import type { ErrorFormatter } from '../errors/error-formatter.js';
import { persistedQueries } from '../execution/persisted-queries.js';

export function createApollo(
  schema: GraphQLSchema,
  errors: ErrorFormatter,
  plugins: readonly ApolloServerPlugin<EndpointContext>[],
): ApolloServer<EndpointContext> {
  return new ApolloServer<EndpointContext>({
    schema,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: persistedQueries(),
    documentStore: documentStore(),
    // CSRF prevention protects cookies, and Strata has none: a browser never sends a token on its own.
    csrfPrevention: false,
    // An error about the request itself is safe to show, unless Apollo has no code for it. One with a path
    // comes from a resolver, and is formatted before the reply is sent.
    formatError: (formatted, error) =>
      formatted.extensions?.code === 'INTERNAL_SERVER_ERROR' && !formatted.path
        ? errors.thrown(error, randomUUID())
        : formatted,
    plugins: [
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ...plugins,
    ],
  });
}
