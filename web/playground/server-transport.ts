import { createTransport, type Transport } from '@graphiql/toolkit';
import { createClient } from 'graphql-ws';
import { ENDPOINT, SOCKET_URL, TOKEN_HEADER } from '../server.js';

/** A socket is authorized once, as it opens, so a transport is made for one value of the header. */
export function serverTransport(authorization: string | undefined): Transport {
  const credentials = authorization === undefined ? undefined : { authorization };
  return createTransport({
    url: ENDPOINT,
    headers: credentials && { [TOKEN_HEADER]: credentials.authorization },
    supportedMethods: ['POST'],
    enableIncrementalDelivery: false,
    subscriptionClient: createClient({
      url: SOCKET_URL,
      connectionParams: credentials,
    }),
  });
}
