import { ApolloClient, ApolloLink, HttpLink } from '@apollo/client';
import { ErrorLink } from '@apollo/client/link/error';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { OperationTypeNode } from 'graphql';
import { CloseCode, createClient } from 'graphql-ws';
import { ENDPOINT, SOCKET_URL, TOKEN_HEADER } from '../../server.js';
import { createStore } from '../ui/store.js';
import { createCache } from './cache.js';
import { codeOf } from './errors.js';
import { onlyWhatIsOffered } from './profile.js';
import { endSession } from './session.js';

export const isLive = createStore(true);

/** Longer after each failure, but no longer than until the browser is back online. */
function retryWait(retries: number): Promise<void> {
  return new Promise((resolve) => {
    addEventListener('online', () => resolve(), { once: true });
    setTimeout(
      resolve,
      navigator.onLine ? Math.min(500 * 2 ** retries, 10_000) * (0.5 + Math.random()) : 60_000,
    );
  });
}

export function connect(token: string | null): { client: ApolloClient; close: () => void } {
  const bearerIn = (name: string): Record<string, string> =>
    token === null ? {} : { [name]: `Bearer ${token}` };

  const socket = createClient({
    url: SOCKET_URL,
    connectionParams: bearerIn('authorization'),
    lazyCloseTimeout: 60_000,
    retryAttempts: Infinity,
    shouldRetry: () => true,
    retryWait,
    on: {
      // Events are not replayed, so whatever happened while the socket was down has to be fetched.
      connected: (_socket, _payload, wasRetry) => {
        isLive.set(true);
        if (wasRetry) refetch();
      },
      closed: (event) => {
        const { code } = event as { code?: CloseCode | 1000 };
        isLive.set(code === 1000 || code === CloseCode.Forbidden);
        // If the token has ended, `me` will be null.
        if (code === CloseCode.Forbidden) refetch();
      },
    },
  });

  const link = ApolloLink.from([
    new ErrorLink(({ error }) => {
      if (codeOf(error) === 'UNAUTHENTICATED') endSession(token);
    }),
    ApolloLink.split(
      ({ operationType }) => operationType === OperationTypeNode.SUBSCRIPTION,
      new GraphQLWsLink(socket),
      new HttpLink({ uri: ENDPOINT, headers: bearerIn(TOKEN_HEADER) }),
    ),
  ]);

  const client = new ApolloClient({
    link,
    cache: createCache(),
    documentTransform: onlyWhatIsOffered,
    // A screen shows what is cached at once, and then what is true.
    defaultOptions: { watchQuery: { fetchPolicy: 'cache-and-network', nextFetchPolicy: 'cache-first' } },
  });

  function refetch(): void {
    // A query that fails shows its own error.
    client.refetchQueries({ include: 'active' }).catch(() => undefined);
  }

  /** useSubscription lets go a timer's tick after unmounting, and until then could still write to the socket. */
  function close(): void {
    setTimeout(() => void Promise.resolve(socket.dispose()).catch(() => undefined));
  }

  return { client, close };
}
