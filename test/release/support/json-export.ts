type Fields = Record<string, any>;

const TODO_KEYS = [
  ...['id', 'title', 'notes', 'priority', 'tags', 'listId', 'parentId'],
  ...['completedAt', 'createdAt', 'updatedAt', 'version'],
];

/** Version 1 leaves out an empty field, so to write it is no change. */
function isEmpty(key: string, value: unknown) {
  if (key === 'priority' && value === 'NONE') return true;
  return value == null || value === '' || (Array.isArray(value) && value.length === 0);
}

function pick(fields: Fields | null | undefined, keys: readonly string[]): Fields {
  const entries = keys.map((key) => [key, fields?.[key]] as const);
  return Object.fromEntries(entries.filter(([key, value]) => !isEmpty(key, value)));
}

/**
 * What a JSON export says in the keys of version 1. A subset match would not do: it would miss a
 * `completedAt` that appears on an open todo.
 */
export function releasedContent(text: string) {
  const { format, lists, todos } = JSON.parse(text) as { format: string; lists: Fields[]; todos: Fields[] };
  return {
    format,
    lists: lists.map((list) => pick(list, ['id', 'name'])),
    todos: todos.map((todo): Fields => ({
      ...pick(todo, TODO_KEYS),
      due: pick(todo.due, ['date', 'time', 'timeZone']),
      recurrence: pick(todo.recurrence, ['rule', 'from', 'anchorDay', 'completions']),
    })),
  };
}

/** An import gives the lists new ids, so here a list goes by its place. */
export function importableContent(text: string) {
  const { format, lists, todos } = releasedContent(text);
  const placeOf = (id?: string) => id && lists.findIndex((list) => list.id === id);
  return {
    format,
    lists: lists.map(({ name }) => name),
    todos: todos.map((todo) => ({ ...todo, listId: placeOf(todo.listId) })),
  };
}

function withKeysOf(model: unknown, value: any): unknown {
  if (Array.isArray(model) && Array.isArray(value))
    return value.map((item, index) => withKeysOf(model[index], item));
  if (!model || !value || typeof model !== 'object' || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(model).map(([key, part]) => [key, withKeysOf(part, value[key])]));
}

/** An export, cut down to the members that a released one has. Its version number may differ. */
export function membersAsIn(released: string, text: string) {
  return withKeysOf({ ...JSON.parse(released), version: 0 }, { ...JSON.parse(text), version: 0 });
}
