import { ApolloProvider, useQuery } from '@apollo/client/react';
import { type ReactNode, useEffect, useMemo } from 'react';
import { Welcome } from './account/welcome.js';
import { connect } from './apollo/client.js';
import { profile } from './apollo/profile.js';
import { endSession, token } from './apollo/session.js';
import { MeDocument } from './generated.js';
import { Shell } from './shell.js';
import { Loaded } from './ui/loaded.js';
import { useStore } from './ui/store.js';
import { Toasts } from './ui/toasts.js';

/** Each token gets a client of its own, so nothing of one user stays in the cache for the next. */
export function App(): ReactNode {
  const current = useStore(token);
  const connection = useMemo(() => connect(current), [current]);
  useEffect(() => connection.close, [connection]);
  return (
    <ApolloProvider client={connection.client}>
      {current === null ? <Welcome /> : <SignedIn key={current} current={current} />}
      <Toasts />
    </ApolloProvider>
  );
}

function SignedIn({ current }: { current: string }): ReactNode {
  const query = useQuery(MeDocument);
  const known = useStore(profile);
  const { data } = query;
  useEffect(() => {
    if (data?.me)
      profile.set({ me: data.me, queries: data.__schema.queryType.fields?.map(({ name }) => name) ?? [] });
    else if (data) endSession(current);
  }, [data, current]);
  return known ? <Shell key={known.me.id} me={known.me} /> : <Loaded query={query}>{() => null}</Loaded>;
}
