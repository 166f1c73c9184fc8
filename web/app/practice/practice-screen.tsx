import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { offers } from '../apollo/profile.js';
import { Classes } from '../classes/classes.js';
import { AttemptsDocument, StatsDocument, type UserFragment } from '../generated.js';
import { Loaded } from '../ui/loaded.js';
import { More } from '../ui/more.js';
import { NavLink } from '../ui/route.js';
import { describeInstant } from '../ui/words.js';
import { BADGE_NAMES } from './badges.js';
import { TimedCheck } from './check.js';
import { HeatMap } from './heat-map.js';
import { Leaderboard } from './leaderboard.js';
import { Figures } from './result.js';
import { Rounds } from './round.js';

export default function PracticeScreen({
  me,
  path: [page],
}: {
  me: UserFragment;
  path: readonly string[];
}): ReactNode {
  return (
    <>
      <header className="heading">
        <h1>Practice</h1>
        <nav className="buttons" aria-label="Practice">
          <NavLink to={['practice']} isCurrent={page === undefined}>
            Rounds
          </NavLink>
          <NavLink to={['practice', 'check']} isCurrent={page === 'check'}>
            Check
          </NavLink>
          {offers('classes') && (
            <NavLink to={['practice', 'classes']} isCurrent={page === 'classes'}>
              Classes
            </NavLink>
          )}
        </nav>
      </header>
      {page === 'check' ? (
        <TimedCheck />
      ) : page === 'classes' && offers('classes') ? (
        <Classes myId={me.id} />
      ) : (
        <div className="columns">
          <Rounds />
          <Progress />
          <Leaderboard myId={me.id} />
          <History />
        </div>
      )}
    </>
  );
}

function Progress(): ReactNode {
  return (
    <section className="card" aria-label="Progress">
      <Loaded query={useQuery(StatsDocument)}>
        {({ practiceStats: { points, streak, bestStreak, badges, facts } }) => (
          <>
            <Figures of={{ Points: points, Streak: streak, 'Best streak': bestStreak }} />
            <p className="badges">
              {badges.map((badge) => (
                <span key={badge}>★ {BADGE_NAMES[badge]}</span>
              ))}
            </p>
            <HeatMap facts={facts} />
          </>
        )}
      </Loaded>
    </section>
  );
}

function History(): ReactNode {
  const query = useQuery(AttemptsDocument);
  return (
    <section className="card" aria-label="History">
      <h2>History</h2>
      <Loaded query={query}>
        {({ attempts: { nodes, pageInfo } }) => (
          <div className="scrolls" tabIndex={0}>
            {nodes.length === 0 && <p className="empty">Your answers will show here.</p>}
            <ul className="rows">
              {nodes.map(({ id, challenge, resultAttempt, correct, solution, createdAt }) => (
                <li key={id}>
                  <span
                    role="img"
                    aria-label={correct ? 'Right' : 'Wrong'}
                    className={correct ? 'right' : 'problem'}
                  >
                    {correct ? '✓' : '✗'}
                  </span>
                  <span className="grow">
                    {challenge.valueA} × {challenge.valueB} = {solution}{' '}
                    {!correct && <span className="muted">not {resultAttempt}</span>}
                  </span>
                  <small>{describeInstant(createdAt)}</small>
                </li>
              ))}
            </ul>
            <More page={pageInfo} fetchMore={query.fetchMore} />
          </div>
        )}
      </Loaded>
    </section>
  );
}
