import type {
  Account,
  Attempt,
  AttemptId,
  Challenge,
  ChallengeId,
  Game,
  GameId,
  Knowledge,
  Score,
  Session,
  Throttle,
  Todo,
  TodoId,
  TodoList,
  TodoListId,
  UserId,
} from 'strata-server';

export function emptyTables() {
  return {
    accounts: new Map<UserId, Account>(),
    sessions: new Map<string, Session>(),
    throttles: new Map<string, Throttle>(),
    lists: new Map<TodoListId, TodoList>(),
    todos: new Map<TodoId, Todo>(),
    challenges: new Map<ChallengeId, Challenge>(),
    attempts: new Map<AttemptId, Attempt>(),
    progress: new Map<UserId, { ownerId: UserId; score: Score; knowledge: Knowledge }>(),
    games: new Map<GameId, Game>(),
  };
}

export type Tables = ReturnType<typeof emptyTables>;

interface Owned {
  readonly ownerId: UserId;
}

export function ownedBy<Row extends Owned>(table: Map<string, Row>, owner: UserId): Row[] {
  return [...table.values()].filter(({ ownerId }) => ownerId === owner);
}

export function findOwned<Row extends Owned>(table: Map<string, Row>, owner: UserId, id: string) {
  const row = table.get(id);
  return row?.ownerId === owner ? row : undefined;
}

export function replaceOwned<Row extends Owned & { readonly id: string }>(table: Map<string, Row>, row: Row) {
  if (findOwned(table, row.ownerId, row.id)) table.set(row.id, row);
}

/** Gives how many went. */
export function removeWhere<Row>(table: Map<string, Row>, isDoomed: (row: Row) => boolean): number {
  return [...table].filter(([key, row]) => isDoomed(row) && table.delete(key)).length;
}
