import { v7 } from 'uuid';
import type { ParseTodoQuery, PlayerFragment, TextSpanInput, UpdateTodoInput } from '../generated.js';
import type { Intent, Todo } from '../offline/changes.js';
import type { Board } from '../offline/workspace.js';
import { groupBy } from '../ui/group-by.js';
import { counted } from '../ui/words.js';
import { guessDue } from './dates.js';

const MOST_AT_ONCE = 200;

const BLANK = {
  __typename: 'Todo',
  notes: '',
  completed: false,
  priority: 'NONE',
  tags: [],
  due: null,
  recurrence: null,
  list: null,
  parent: null,
  assignee: null,
  rotation: [],
  reminders: [],
} satisfies Partial<Todo>;

export type Parsed = ParseTodoQuery['parseTodo'];

export const named = (todos: readonly Todo[]): string =>
  todos.length === 1 ? `“${todos[0]?.title ?? ''}”` : counted(todos.length, 'todo');

function batches(todos: readonly Todo[]): Todo[][] {
  return Array.from({ length: Math.ceil(todos.length / MOST_AT_ONCE) }, (_, index) =>
    todos.slice(index * MOST_AT_ONCE, (index + 1) * MOST_AT_ONCE),
  );
}

/** Makes each change's mutation, and foresees its effects on the board as far as it can. */
export class Intents {
  constructor(
    private readonly board: Board,
    private readonly timeZone: string,
  ) {}

  /** `parsed` is the server's reading of the text, if that has arrived. */
  add(text: string, input: UpdateTodoInput, literal: TextSpanInput[], parsed?: Parsed): Intent {
    const id = v7();
    const { title, priority = 'NONE', tags = [], due, recurrence, list } = parsed ?? {};
    const said = {
      ...(title && { title }),
      ...(priority !== 'NONE' && { priority }),
      ...(tags.length > 0 && { tags }),
      ...(due && { due }),
      ...(recurrence && { recurrence }),
      ...(list && { list }),
    };
    const position = ([...this.board.todos.values()].at(-1)?.position ?? 0) + 1;
    const todo = { ...BLANK, id, title: text, position, ...this.fieldsOf(input), ...said };
    // A line that is all date or tags is its own title.
    const variables = { id, text, literal, input: { title: text, ...input }, typedAt: new Date().toJSON() };
    return { kind: 'add', variables, words: `Add “${text}”`, effects: { [id]: todo } };
  }

  update(todo: Todo, input: UpdateTodoInput, oldNotes?: string): Intent {
    const { list, ...own } = this.fieldsOf(input);
    const moved = list === undefined ? {} : this.withSubtasks(todo, { list });
    const written = [input.title, input.notes, input.tags?.join(', ')]
      .filter(Boolean)
      .map((text) => `\n${text ?? ''}`)
      .join('');
    const effects = { ...moved, [todo.id]: { ...moved[todo.id], ...own } };
    return {
      kind: 'update',
      variables: { id: todo.id, input },
      words: `Change ${named([todo])}${written}`,
      effects,
      oldNotes,
    };
  }

  /** Only a change to one todo can take its subtasks along to another list. */
  updateAll(todos: readonly Todo[], input: UpdateTodoInput): Intent[] {
    if ('listId' in input) return todos.map((todo) => this.update(todo, input));
    return batches(todos).map((some) => ({
      kind: 'updateAll',
      variables: { ids: some.map(({ id }) => id), input },
      words: `Change ${named(some)}`,
      effects: Object.fromEntries(some.map(({ id }) => [id, this.fieldsOf(input)])),
    }));
  }

  /** Each keeps its time of day, and a repeat's whole series moves. */
  reschedule(todos: readonly Todo[], date: string): Intent[] {
    return [...groupBy(todos, ({ due }) => [due?.time, due?.timeZone].join()).values()].flatMap((alike) => {
      const { time, timeZone } = alike[0]?.due ?? {};
      return this.updateAll(alike, { due: { date, time, timeZone } });
    });
  }

  /** Each keeps its time of day, and a repeat keeps its series. Repeats go apart, as a server may refuse only them. */
  postpone(todos: readonly Todo[], date: string): Intent[] {
    return [...groupBy(todos, ({ recurrence }) => recurrence === null).values()]
      .flatMap(batches)
      .map((some) => ({
        kind: 'postpone',
        variables: {
          ids: some.map(({ id }) => id),
          occurrences: some.map(({ completed, occurrence }) => (completed ? null : occurrence)),
          date,
        },
        words: `Move ${named(some)} to ${date}`,
        effects: Object.fromEntries(some.map((todo) => [todo.id, this.dueOn(todo, date, todo.occurrence)])),
      }));
  }

  /** A repeat shows as completed until the server has given its next date. */
  toggle(todo: Todo): Intent {
    const { id, completed, occurrence } = todo;
    if (!completed)
      return {
        kind: 'complete',
        variables: { id, occurrence, completedAt: new Date().toJSON() },
        words: `Complete ${named([todo])}`,
        effects: this.withSubtasks(todo, { completed: true }),
      };
    if (occurrence !== null) return this.reopenOccurrence(todo, occurrence);
    return {
      kind: 'reopen',
      variables: { id },
      words: `Reopen ${named([todo])}`,
      effects: { [id]: { completed: false } },
    };
  }

  /** As after a tick, it is out of sight until the server has given its next date. */
  skip(todo: Todo): Intent {
    return {
      kind: 'skip',
      variables: { id: todo.id, occurrence: todo.occurrence },
      words: `Skip ${named([todo])}`,
      effects: this.withSubtasks(todo, { completed: true }),
    };
  }

  reopenOccurrence(todo: Todo, occurrence: string): Intent {
    const rewound = occurrence !== todo.occurrence && this.dueOn(todo, occurrence, occurrence);
    return {
      kind: 'reopenOccurrence',
      variables: { id: todo.id, occurrence },
      words: `Reopen ${named([todo])}`,
      effects: { [todo.id]: { completed: false, ...rewound } },
    };
  }

  move(todo: Todo, after: Todo | undefined): Intent {
    const others = [...this.board.todos.values()].filter(({ id }) => id !== todo.id);
    const next = others[others.findIndex(({ id }) => id === after?.id) + 1]?.position;
    const position = after ? (after.position + (next ?? after.position + 2)) / 2 : (next ?? 0) - 1;
    return {
      kind: 'move',
      variables: { id: todo.id, afterId: after?.id },
      words: `Move ${named([todo])}`,
      effects: { [todo.id]: { position } },
    };
  }

  remove(todo: Todo): Intent {
    return {
      kind: 'remove',
      variables: { id: todo.id },
      words: `Delete ${named([todo])}`,
      effects: this.withSubtasks(todo, null),
    };
  }

  assign(todo: Todo, people: readonly PlayerFragment[]): Intent {
    const effects = {
      [todo.id]: { assignee: people[0] ?? null, rotation: people.length > 1 ? [...people] : [] },
    };
    return {
      kind: 'assign',
      variables: { id: todo.id, userIds: people.map(({ id }) => id) },
      words: `Assign ${named([todo])}`,
      effects,
    };
  }

  remind(todo: Todo, minutes: number[]): Intent {
    return {
      kind: 'remind',
      variables: { id: todo.id, minutes },
      words: `Set reminders for ${named([todo])}`,
      effects: { [todo.id]: { reminders: minutes } },
    };
  }

  private dueOn({ due }: Todo, date: string, occurrence: string | null): Partial<Todo> {
    return { due: guessDue({ ...due, date }, this.timeZone), occurrence };
  }

  private withSubtasks<Effect>(todo: Todo, effect: Effect): Record<string, Effect> {
    const effects = { [todo.id]: effect };
    for (const subtask of this.board.subtasks.get(todo.id) ?? [])
      Object.assign(effects, this.withSubtasks(subtask, effect));
    return effects;
  }

  private fieldsOf({ due, recurrence, listId, parentId, ...plain }: UpdateTodoInput): Partial<Todo> {
    return {
      ...(plain as Partial<Todo>),
      ...(due !== undefined && { due: due && guessDue(due, this.timeZone) }),
      ...(recurrence !== undefined && {
        recurrence: recurrence && {
          __typename: 'Recurrence',
          rule: recurrence.rule,
          from: recurrence.from ?? 'DUE_DATE',
        },
      }),
      ...(listId !== undefined && { list: listId === null ? null : { __typename: 'TodoList', id: listId } }),
      ...(parentId !== undefined && {
        parent: parentId === null ? null : { __typename: 'Todo', id: parentId },
      }),
    };
  }
}
