import { useQuery, useSubscription } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import { GameChangedDocument, OngoingGamesDocument } from '../generated.js';
import { goTo } from '../ui/route.js';
import { standingOf } from './standing.js';

/** Follows all of the user's games, from any screen, and names each that they have yet to make a move in. */
export function GameInvitations({ myId, openId }: { myId: string; openId: string | undefined }): ReactNode {
  const { data } = useQuery(OngoingGamesDocument);
  const [dismissed, setDismissed] = useState<string[]>([]);
  // A known game updates itself in the cache. A new one has to be put into the lists.
  useSubscription(GameChangedDocument, {
    ignoreResults: true,
    onData({ client, data: { data: event } }) {
      if (data?.games.nodes.some(({ id }) => id === event?.gameChanged.id)) return;
      const onQueryUpdated = ({ queryName = '' }): boolean => queryName.endsWith('Games');
      client.refetchQueries({ include: 'active', onQueryUpdated }).catch(() => undefined);
    },
  });
  return data?.games.nodes.map((game) => {
    const { piece, opponent } = standingOf(game, myId);
    const isWaiting = game.status === 'ONGOING' && !game.computer && !game.board.includes(piece);
    return (
      isWaiting &&
      game.id !== openId &&
      !dismissed.includes(game.id) && (
        <div key={game.id} className="notice" role="status">
          <span className="grow">A game with {opponent} is waiting for you.</span>
          <button type="button" className="primary" onClick={() => goTo('games', game.id)}>
            Play
          </button>
          <button type="button" onClick={() => setDismissed([...dismissed, game.id])}>
            Later
          </button>
        </div>
      )
    );
  });
}
