import { createTransport, type Transport } from '@graphiql/toolkit';
import { createClient } from 'graphql-ws';

export const ENDPOINT =
  document.querySelector<HTMLMetaElement>('meta[name=strata-api]')?.content ?? '/graphql';

/** A socket is authorized once, as it opens, so a transport is made for one value of the header. */
export function serverTransport(authorization: string | undefined): Transport {
  const credentials = authorization === undefined ? undefined : { authorization };
  return createTransport({
    url: ENDPOINT,
    headers: credentials,
    supportedMethods: ['POST'],
    enableIncrementalDelivery: false,
    subscriptionClient: createClient({
      url: location.origin.replace(/^http/, 'ws') + ENDPOINT,
      connectionParams: credentials,
    }),
  });
}
