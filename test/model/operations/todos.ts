import type { Dice } from '../dice.js';
import { calendar, date, member, schedule, tag, words } from '../values.js';
import { anAlias, aUser, byId, page, versioned, type Choosing, type Recipe } from './choices.js';

function todoFields({ dice, id }: Choosing) {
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

function filter({ dice, id, actor }: Choosing) {
  // Alone, a search or a list is not hidden behind other conditions that find nothing.
  if (dice.chance(0.25)) return { search: words(dice, 1) };
  if (dice.chance(0.1)) return { listId: id('TodoList') };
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

function importInput({ dice, world, id }: Choosing) {
  const exported = world.files.length > 0 && dice.chance(0.6);
  const { format, text } = exported ? dice.pick(world.files) : { format: 'ICALENDAR', text: calendar(dice) };
  const file = Buffer.from(dice.mostly([text], [text.slice(0, text.length / 2), '\0\0\0'])).toString(
    'base64',
  );
  return { file, ...dice.some(0.25, { format, dryRun: true, listId: id('TodoList') }) };
}

export const TODOS: Record<string, Recipe> = {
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
  postponeTodos: [3, ({ dice, id }) => ({ ids: dice.several(1, 2, () => id('Todo')), date: date(dice) })],
  skipOccurrence: [4, byId('Todo')],
  reopenOccurrence: [4, ({ dice, id }) => ({ id: id('Todo'), occurrence: date(dice) })],
  completions: [
    3,
    (context) => ({ ...page(context), ...context.dice.some(0.3, { listId: context.id('TodoList') }) }),
  ],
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
