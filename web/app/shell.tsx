import { useApolloClient } from '@apollo/client/react';
import { lazy, type ReactNode, Suspense, useEffect, useState } from 'react';
import { AlertsLabel } from './alerts/alerts-label.js';
import { offers } from './apollo/profile.js';
import { GameInvitations } from './games/game-invitations.js';
import type { UserFragment } from './generated.js';
import { Invitations } from './lists/invitations.js';
import { hasNewRelease } from './offline/install.js';
import { SyncStatus } from './offline/sync-status.js';
import { Workspace } from './offline/workspace.js';
import { TodosScreen } from './todos/todos-screen.js';
import { NavLink, useRoute } from './ui/route.js';
import { useStore } from './ui/store.js';
import { forgetUndos } from './ui/toasts.js';

// What the first screen doesn't need is loaded when it is asked for.
const PracticeScreen = lazy(() => import('./practice/practice-screen.js'));
const GamesScreen = lazy(() => import('./games/games-screen.js'));
const AccountScreen = lazy(() => import('./account/account-screen.js'));
const UsersScreen = lazy(() => import('./account/users-screen.js'));
const AlertsScreen = lazy(() => import('./alerts/alerts-screen.js'));

export function Shell({ me }: { me: UserFragment }): ReactNode {
  const [wanted, ...path] = useRoute();
  const client = useApolloClient();
  const [workspace] = useState(() => new Workspace(client, me.id));
  useEffect(() => (offers('todos') ? workspace.follow() : undefined), [workspace]);
  useEffect(() => forgetUndos, []);

  const sections = [
    offers('todos') && {
      name: 'todos',
      label: 'Todos',
      screen: <TodosScreen me={me} workspace={workspace} path={path} />,
    },
    offers('practice') && {
      name: 'practice',
      label: 'Practice',
      screen: <PracticeScreen me={me} path={path} />,
    },
    offers('games') && { name: 'games', label: 'Games', screen: <GamesScreen me={me} gameId={path[0]} /> },
    offers('reminders') && { name: 'alerts', label: <AlertsLabel />, screen: <AlertsScreen /> },
    me.role === 'ADMIN' && { name: 'users', label: 'Users', screen: <UsersScreen me={me} /> },
    { name: 'account', label: 'Account', screen: <AccountScreen me={me} workspace={workspace} /> },
  ].filter((section) => section !== false);
  const current = sections.find(({ name }) => name === wanted) ?? sections[0];

  return (
    <>
      <header className="top">
        <span className="brand">Strata</span>
        <nav aria-label="Sections">
          {sections.map(({ name, label }) => (
            <NavLink key={name} to={[name]} isCurrent={name === current?.name}>
              {label}
            </NavLink>
          ))}
        </nav>
      </header>
      <main>
        <SyncStatus outbox={workspace.outbox} />
        {useStore(hasNewRelease) && (
          <p className="notice">
            <span className="grow">A new version of Strata is ready.</span>
            <button type="button" onClick={() => location.reload()}>
              Reload
            </button>
          </p>
        )}
        {offers('sharing') && <Invitations workspace={workspace} />}
        {offers('games') && (
          <GameInvitations myId={me.id} openId={wanted === 'games' ? path[0] : undefined} />
        )}
        <Suspense>{current?.screen}</Suspense>
      </main>
    </>
  );
}
