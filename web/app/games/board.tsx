import { useMutation, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import {
  CreateGameDocument,
  type GameFragment,
  OneGameDocument,
  PlayMoveDocument,
  ResignGameDocument,
} from '../generated.js';
import { ConfirmButton } from '../ui/dialog.js';
import { Loaded } from '../ui/loaded.js';
import { goTo } from '../ui/route.js';
import { orToast } from '../ui/toasts.js';
import { standingOf, SYMBOLS, winningFields } from './standing.js';

export function GameCard({ id, myId }: { id: string; myId: string }): ReactNode {
  return (
    <section className="card" aria-label="Game">
      <Loaded query={useQuery(OneGameDocument, { variables: { id } })}>
        {({ game }) => game && <Board game={game} myId={myId} />}
      </Loaded>
    </section>
  );
}

function Board({ game, myId }: { game: GameFragment; myId: string }): ReactNode {
  const [playMove] = useMutation(PlayMoveDocument);
  const [resign] = useMutation(ResignGameDocument, { variables: { id: game.id } });
  const { piece, opponent, words } = standingOf(game, myId);
  const [create] = useMutation(CreateGameDocument, {
    onCompleted: ({ createGame }) => goTo('games', createGame.id),
  });
  const line = winningFields(game);
  const rival = game.computer
    ? { computer: game.computer }
    : { opponentAlias: (piece === 'CROSS' ? game.nought : game.cross)?.alias };
  // The other player starts this time.
  const rematch = (): void =>
    orToast(
      'start it',
      create({ variables: { input: { ...rival, piece: piece === 'CROSS' ? 'NOUGHT' : 'CROSS' } } }),
    );
  const isPlayable = (index: number): boolean => game.turn === piece && game.board[index] === null;

  function play(index: number): void {
    if (!isPlayable(index)) return;
    const played: GameFragment = {
      ...game,
      board: game.board.with(index, piece),
      turn: piece === 'CROSS' ? 'NOUGHT' : 'CROSS',
    };
    orToast(
      'make that move',
      playMove({ variables: { id: game.id, field: index + 1 }, optimisticResponse: { playMove: played } }),
    );
  }

  return (
    <>
      <header className="heading">
        <h2>{opponent}</h2>
        {game.status === 'ONGOING' && (
          <ConfirmButton
            label="Resign"
            question="Resign this game?"
            consequence="Your opponent wins."
            onConfirm={resign}
          />
        )}
        {game.status !== 'ONGOING' && Object.values(rival).some(Boolean) && (
          <button type="button" className="primary" onClick={rematch}>
            Rematch
          </button>
        )}
      </header>
      <p role="status" className="verdict">
        {words}. <span className="muted">You play {SYMBOLS[piece]}.</span>
      </p>
      <div className="board">
        {game.board.map((taken, index) => (
          <button
            key={index}
            type="button"
            className={`${taken?.toLowerCase() ?? ''}${line.includes(index) ? ' won' : ''}`}
            aria-label={`Field ${index + 1}: ${taken ? SYMBOLS[taken] : 'free'}${line.includes(index) ? ', in the winning line' : ''}`}
            aria-disabled={!isPlayable(index)}
            onClick={() => play(index)}
          >
            {taken && SYMBOLS[taken]}
          </button>
        ))}
      </div>
    </>
  );
}
