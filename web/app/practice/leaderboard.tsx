import { useMutation, useQuery, useSubscription } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import {
  LeaderboardChangedDocument,
  LeaderboardDocument,
  type LeaderboardPeriod,
  SetOnLeaderboardDocument,
  type StandingFragment,
  StatsDocument,
} from '../generated.js';
import { Options } from '../ui/form.js';
import { Loaded } from '../ui/loaded.js';
import { orToast } from '../ui/toasts.js';

export function Leaderboard({ myId }: { myId: string }): ReactNode {
  const [period, setPeriod] = useState<LeaderboardPeriod>('THIS_WEEK');
  const variables = { period };
  const query = useQuery(LeaderboardDocument, { variables });
  const isShown = useQuery(StatsDocument).data?.practiceStats.onLeaderboard;
  const [setShown] = useMutation(SetOnLeaderboardDocument, {
    refetchQueries: [StatsDocument, LeaderboardDocument],
  });
  useSubscription(LeaderboardChangedDocument, {
    variables,
    ignoreResults: true,
    onData: ({ client, data: { data } }) => {
      if (data)
        client.writeQuery({
          query: LeaderboardDocument,
          variables,
          data: { leaderboard: data.leaderboardChanged },
        });
    },
  });

  return (
    <section className="card" aria-label="Leaderboard">
      <header className="heading">
        <h2>Leaderboard</h2>
        <select
          aria-label="Period"
          value={period}
          onChange={({ target }) => setPeriod(target.value as LeaderboardPeriod)}
        >
          <Options of={{ THIS_WEEK: 'This week', ALL_TIME: 'All time' }} />
        </select>
      </header>
      <Loaded query={query}>{({ leaderboard }) => <Standings rows={leaderboard} myId={myId} />}</Loaded>
      {isShown !== undefined && (
        <button
          type="button"
          className="quiet"
          onClick={() => orToast('change that', setShown({ variables: { shown: !isShown } }))}
        >
          {isShown ? 'Hide me from leaderboards' : 'Show me on leaderboards'}
        </button>
      )}
    </section>
  );
}

export function Standings({ rows, myId }: { rows: readonly StandingFragment[]; myId: string }): ReactNode {
  if (rows.length === 0) return <p className="empty">Nobody is on it.</p>;
  return (
    <ol className="rows">
      {rows.map(({ rank, player, points }) => (
        <li key={player.id}>
          <span className="muted">{rank}</span>
          <span className="grow">
            {player.alias}
            {player.id === myId && ' (you)'}
          </span>
          <strong>{points}</strong>
        </li>
      ))}
    </ol>
  );
}
