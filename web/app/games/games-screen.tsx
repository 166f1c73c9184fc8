import { useMutation, useQuery } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import {
  type ComputerLevel,
  CreateGameDocument,
  GamesDocument,
  type Piece,
  type UserFragment,
} from '../generated.js';
import { type Entered, Field, Form, Options } from '../ui/form.js';
import { Loaded } from '../ui/loaded.js';
import { More } from '../ui/more.js';
import { goTo, NavLink } from '../ui/route.js';
import { GameCard } from './board.js';
import { standingOf } from './standing.js';

export default function GamesScreen({
  me,
  gameId,
}: {
  me: UserFragment;
  gameId: string | undefined;
}): ReactNode {
  const query = useQuery(GamesDocument);

  return (
    <>
      <header className="heading">
        <h1>Tic-tac-toe</h1>
      </header>
      <div className="columns">
        {gameId !== undefined && <GameCard id={gameId} myId={me.id} />}
        <NewGame />
        <section className="card">
          <h2>Your games</h2>
          <Loaded query={query}>
            {({ games: { nodes, pageInfo } }) => (
              <nav className="scrolls links" aria-label="Your games">
                {nodes.length === 0 && <p className="empty">You have not played yet.</p>}
                {nodes.map((game) => {
                  const { opponent, words } = standingOf(game, me.id);
                  return (
                    <NavLink key={game.id} to={['games', game.id]} isCurrent={game.id === gameId}>
                      <span className="grow">{opponent}</span> <span className="muted">{words}</span>
                    </NavLink>
                  );
                })}
                <More page={pageInfo} fetchMore={query.fetchMore} />
              </nav>
            )}
          </Loaded>
        </section>
      </div>
    </>
  );
}

const OPPONENTS = {
  RANDOM: 'Computer: random',
  TACTICAL: 'Computer: tactical',
  PERFECT: 'Computer: perfect',
  '': 'Another user',
};

function NewGame(): ReactNode {
  const [computer, setComputer] = useState<ComputerLevel | ''>('TACTICAL');
  const [create] = useMutation(CreateGameDocument, {
    refetchQueries: [GamesDocument],
    onCompleted: ({ createGame }) => goTo('games', createGame.id),
  });

  function start(entered: Entered): Promise<unknown> {
    const opponent = computer ? { computer } : { opponentAlias: entered('opponentAlias') };
    return create({ variables: { input: { ...opponent, piece: entered('piece') as Piece } } });
  }

  return (
    <section className="card">
      <h2>New game</h2>
      <Form action="Start" onSubmit={start}>
        <div className="pair">
          <Field
            as="select"
            label="Against"
            name="computer"
            value={computer}
            onChange={({ target }) => setComputer(target.value as ComputerLevel | '')}
          >
            <Options of={OPPONENTS} />
          </Field>
          <Field as="select" label="You play" name="piece">
            <Options of={{ CROSS: 'X, and start', NOUGHT: 'O' }} />
          </Field>
        </div>
        {computer === '' && <Field label="Their alias" name="opponentAlias" autoCapitalize="none" />}
      </Form>
    </section>
  );
}
