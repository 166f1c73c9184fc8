import type { Dice } from './dice.js';
import {
  alias,
  altered,
  calendar,
  date,
  member,
  newUser,
  password,
  profile,
  schedule,
  tag,
  words,
} from './values.js';
import { ADMIN_ID, type Person, type Variables, type World } from './world.js';

interface Context {
  readonly dice: Dice;
  readonly world: World;
  readonly actor?: Person;
  readonly id: (type: string) => string;
}

/** How often it is chosen, and how to make its variables. */
type Operation = [weight: number, variables: (context: Context) => Variables];

const byId =
  (type: string) =>
  ({ id }: Context) => ({ id: id(type) });
const anAlias = ({ dice, world }: Context) =>
  dice.mostly(
    world.people.map((person) => person.alias.toUpperCase()),
    ['nobody', 'a\0b'],
  );
const versioned = ({ dice, id }: Context) => ({
  id: id('Todo'),
  ...dice.some(0.25, { expectedVersion: dice.integer(1, 3) }),
});
const factor = (dice: Dice) => dice.mostly([1, 2, 7, 9, 12], [-1, 2 ** 31 - 1]);

/** The first admin is left alone, so that there is always one to act. */
function aUser({ dice, world, actor, id }: Context) {
  const chosen = dice.pick([actor?.id, dice.pick(world.people).id, id('User')]) ?? '';
  return chosen.toLowerCase() === ADMIN_ID ? 'admin' : chosen;
}

function page({ dice, world }: Context) {
  const cursor = world.cursors.at(-dice.integer(1, 5));
  const after = cursor && dice.pick([cursor, altered(dice, cursor), 'nonsense']);
  return { first: dice.mostly([1, 2, 3, 5, 20], [0, 201]), ...dice.some(0.1, { after }) };
}

function todoFields({ dice, id }: Context) {
  return {
    ...schedule(dice),
    ...dice.some(0.5, {
      notes: words(dice, 4),
      priority: member(dice, 'Priority'),
      tags: dice.several(0, 3, () => tag(dice)),
    }),
    ...dice.some(0.25, {
      listId: dice.pick([id('TodoList'), id('TodoList'), null]),
      parentId: dice.pick([id('Todo'), id('Todo'), null]),
    }),
  };
}

const line = (dice: Dice) =>
  `${words(dice, 2)} ${dice.pick(['', 'tomorrow 9am', 'every friday p1', '17:30 #home', `+${words(dice, 1)}`])}`;

function filter({ dice, id, actor }: Context) {
  // Alone, a search is not hidden behind other conditions that find nothing.
  if (dice.chance(0.25)) return { search: words(dice, 1) };
  return dice.some(0.14, {
    completed: dice.chance(0.5),
    dueFrom: date(dice),
    dueTo: date(dice),
    listId: id('TodoList'),
    priority: member(dice, 'Priority'),
    search: words(dice, 1),
    tag: tag(dice),
    topLevel: dice.chance(0.5),
    inList: dice.chance(0.5),
    assigneeId: actor?.id,
  });
}

function importInput({ dice, world, id }: Context) {
  const exported = world.files.length > 0 && dice.chance(0.6);
  const { format, text } = exported ? dice.pick(world.files) : { format: 'ICALENDAR', text: calendar(dice) };
  const file = Buffer.from(dice.mostly([text], [text.slice(0, text.length / 2), '\0\0\0'])).toString(
    'base64',
  );
  return { file, ...dice.some(0.25, { format, dryRun: true, listId: id('TodoList') }) };
}

const ACCOUNTS: Record<string, Operation> = {
  me: [1, () => ({})],
  user: [2, (context) => ({ id: aUser(context) })],
  users: [2, page],
  signUp: [0.3, ({ dice }) => ({ input: newUser(dice) })],
  signIn: [1, (context) => ({ alias: anAlias(context), password: password(context.dice) })],
  signOut: [1, () => ({})],
  changePassword: [
    1.5,
    ({ dice, actor }) => ({
      currentPassword: dice.mostly([actor?.password ?? ''], ['wrong']),
      newPassword: password(dice),
    }),
  ],
  resetPassword: [3, (context) => ({ id: aUser(context), newPassword: password(context.dice) })],
  createUser: [3, ({ dice }) => ({ input: newUser(dice) })],
  createUsers: [3, ({ dice }) => ({ inputs: dice.several(0, 3, () => newUser(dice)) })],
  updateUser: [
    4,
    (context) => ({
      id: aUser(context),
      input: { ...profile(context.dice), ...context.dice.some(0.4, { alias: alias(context.dice) }) },
    }),
  ],
  setUserRole: [3, (context) => ({ id: aUser(context), role: member(context.dice, 'Role') })],
  apiTokens: [1, () => ({})],
  createApiToken: [1.5, ({ dice }) => ({ name: words(dice, 1), scope: member(dice, 'TokenScope') })],
  revokeApiToken: [1, byId('ApiToken')],
  deleteUser: [1, (context) => ({ id: aUser(context) })],
};

const TODOS: Record<string, Operation> = {
  todo: [3, byId('Todo')],
  todos: [
    20,
    (context) => ({ ...page(context), filter: filter(context), orderBy: member(context.dice, 'TodoOrder') }),
  ],
  todoLists: [2, () => ({})],
  tags: [3, () => ({})],
  activity: [
    6,
    (context) => ({
      ...page(context),
      ...context.dice.some(0.25, {
        todoId: context.id('Todo'),
        listId: context.id('TodoList'),
        kind: member(context.dice, 'ActivityKind'),
      }),
    }),
  ],
  trash: [3, page],
  restoreTodo: [3, byId('TrashedTodo')],
  emptyTrash: [0.5, () => ({})],
  undo: [8, ({ id }) => ({ operationId: id('Operation') })],
  todoChanges: [
    6,
    ({ dice, world, actor }) => ({
      first: dice.mostly([2, 20, 50], [0]),
      since: world.syncCursors.filter(({ by }) => by === actor || dice.chance(0.1)).at(-dice.integer(1, 3))
        ?.cursor,
    }),
  ],
  updateTodos: [
    3,
    (context) => ({ ids: context.dice.several(0, 3, () => context.id('Todo')), input: todoFields(context) }),
  ],
  createTodo: [
    30,
    (context) => ({
      input: {
        title: words(context.dice, 4),
        ...todoFields(context),
        ...context.dice.some(0.06, { id: context.id('Todo') }),
      },
    }),
  ],
  parseTodo: [2, ({ dice }) => ({ text: line(dice) })],
  quickAddTodo: [
    4,
    (context) => ({ text: line(context.dice), ...context.dice.some(0.3, { input: todoFields(context) }) }),
  ],
  updateTodo: [
    10,
    (context) => ({
      ...versioned(context),
      withSubtasks: context.dice.chance(0.3),
      input: { ...context.dice.some(0.4, { title: words(context.dice, 4) }), ...todoFields(context) },
    }),
  ],
  completeTodo: [
    8,
    (context) => ({
      ...versioned(context),
      ...context.dice.some(0.3, { withSubtasks: true, catchUp: true, occurrence: date(context.dice) }),
    }),
  ],
  reopenTodo: [3, versioned],
  moveTodo: [8, ({ dice, id }) => ({ id: id('Todo'), ...dice.some(0.8, { afterId: id('Todo') }) })],
  deleteTodo: [3, byId('Todo')],
  createTodoList: [5, ({ dice }) => ({ name: words(dice, 1) })],
  renameTodoList: [2, ({ dice, id }) => ({ id: id('TodoList'), name: words(dice, 1) })],
  deleteTodoList: [2, byId('TodoList')],
  invitations: [1, () => ({})],
  shareTodoList: [
    5,
    (context) => ({
      id: context.id('TodoList'),
      alias: anAlias(context),
      role: member(context.dice, 'ListRole'),
    }),
  ],
  answerInvitation: [
    5,
    ({ dice, world, actor, id }) => ({
      listId: world.invitations.findLast(({ to }) => to === actor)?.id ?? id('TodoList'),
      accept: dice.chance(0.8),
    }),
  ],
  unshareTodoList: [
    1,
    ({ world, actor, id }) => ({
      id: world.invitations.findLast(({ to }) => to === actor)?.id ?? id('TodoList'),
      userId: actor?.id ?? '',
    }),
  ],
  assignTodo: [
    3,
    (context) => ({ id: context.id('Todo'), userIds: context.dice.several(0, 2, () => aUser(context)) }),
  ],
  exportTodos: [
    6,
    ({ dice, id }) => ({ format: member(dice, 'TodoFormat'), ...dice.some(0.4, { listId: id('TodoList') }) }),
  ],
  importTodos: [5, (context) => ({ input: importInput(context) })],
};

const PRACTICE: Record<string, Operation> = {
  challenge: [1.5, byId('Challenge')],
  challenges: [2, (context) => ({ ...page(context), answered: context.dice.pick([true, false, null]) })],
  createChallenge: [
    3,
    (context) => ({
      input: {
        valueA: factor(context.dice),
        valueB: factor(context.dice),
        ...context.dice.some(0.2, { userId: aUser(context) }),
      },
    }),
  ],
  randomChallenge: [3, ({ dice }) => dice.some(0.3, { min: factor(dice), max: factor(dice) })],
  nextChallenge: [4, ({ dice }) => ({ difficulty: member(dice, 'Difficulty') })],
  updateChallenge: [
    3,
    ({ dice, id }) => ({
      id: id('Challenge'),
      input: dice.some(0.7, { valueA: factor(dice), valueB: factor(dice) }),
    }),
  ],
  deleteChallenge: [2, byId('Challenge')],
  attemptChallenge: [
    10,
    ({ dice, world, id }) => {
      const challengeId = id('Challenge');
      const solution = world.solutions.get(challengeId) ?? 0;
      return { challengeId, resultAttempt: dice.chance(0.7) ? solution : dice.pick([0, -1, 2 ** 31 - 1]) };
    },
  ],
  attempt: [2, byId('Attempt')],
  attempts: [2, (context) => ({ ...page(context), ...context.dice.some(0.3, { alias: anAlias(context) }) })],
  practiceStats: [2, (context) => context.dice.some(0.3, { alias: anAlias(context) })],
  leaderboard: [
    3,
    ({ dice }) => ({ first: dice.mostly([1, 2, 10], [0]), period: member(dice, 'LeaderboardPeriod') }),
  ],
};

const GAMES: Record<string, Operation> = {
  game: [2, byId('Game')],
  games: [
    3,
    (context) => ({
      ...page(context),
      ...context.dice.some(0.5, { status: member(context.dice, 'GameStatus') }),
    }),
  ],
  createGame: [
    3,
    (context) => {
      const { dice } = context;
      const [computer, opponentAlias] = [member(dice, 'ComputerLevel'), anAlias(context)];
      const against = dice.mostly<object>(
        [{ computer }, { opponentAlias }],
        [{}, { computer, opponentAlias }],
      );
      return { input: { ...against, piece: member(dice, 'Piece') } };
    },
  ],
  playMove: [
    16,
    ({ dice, id }) => ({ gameId: id('Game'), field: dice.mostly([dice.integer(1, 9)], [0, 10]) }),
  ],
  resignGame: [1.5, byId('Game')],
};

export const OPERATIONS = { ...ACCOUNTS, ...TODOS, ...PRACTICE, ...GAMES };
