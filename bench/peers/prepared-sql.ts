import Database from 'better-sqlite3';
import {
  childrenBy,
  DATABASE_PATH,
  inOrderOf,
  type List,
  newRow,
  type Page,
  PRAGMAS,
  type Row,
  titleOf,
  type Todo,
  tokenHashOf,
  toPage,
  toTodo,
} from './rules.js';

export const database = new Database(DATABASE_PATH);
for (const pragma of PRAGMAS) database.pragma(pragma);

const COLUMNS =
  'id, title, notes, urgency, position, completed_at, version, created_at, updated_at, tags, due, recurrence, list_id, parent_id';
const AMONG = 'IN (SELECT value FROM json_each(?))';

function toRow(values: unknown[]): Row {
  return {
    id: values[0],
    title: values[1],
    notes: values[2],
    urgency: values[3],
    position: values[4],
    completedAt: values[5],
    version: values[6],
    createdAt: values[7],
    updatedAt: values[8],
    tags: values[9],
    due: values[10],
    recurrence: values[11],
    listId: values[12],
    parentId: values[13],
  } as Row;
}

function rowsBy(sql: string): (...parameters: unknown[]) => Row[] {
  const statement = database.prepare<unknown[], unknown[]>(sql).raw();
  return (...parameters) => statement.all(...parameters).map(toRow);
}

/** As in Strata, one todo is read as an array, and several as JSON. */
function select(rest: string): (...parameters: unknown[]) => Row[] {
  const statement = database
    .prepare<unknown[], string>(`SELECT json_array(${COLUMNS}) FROM todos WHERE owner_id = ? ${rest}`)
    .pluck();
  return (...parameters) => statement.all(...parameters).map((json) => toRow(JSON.parse(json) as unknown[]));
}

const session = database
  .prepare<[string, number], string>('SELECT owner_id FROM sessions WHERE token_hash = ? AND expires_at > ?')
  .pluck();
const one = rowsBy(`SELECT ${COLUMNS} FROM todos WHERE owner_id = ? AND id = ?`);
const many = select('ORDER BY position, id LIMIT CAST(? AS integer)');
const open = select('AND completed_at IS NULL ORDER BY position, id LIMIT CAST(? AS integer)');
const byIds = select(`AND id ${AMONG}`);
const byParents = select(`AND parent_id ${AMONG}`);
const lists = database.prepare<[string, string], List>(
  `SELECT id, name FROM todo_lists WHERE owner_id = ? AND id ${AMONG}`,
);
const update = rowsBy(
  `UPDATE todos SET title = ?, search_text = ? || lower(notes), version = version + 1, updated_at = ? WHERE owner_id = ? AND id = ? RETURNING ${COLUMNS}`,
);
const lastPosition = database
  .prepare<[string], number | null>('SELECT MAX(position) FROM todos WHERE owner_id = ?')
  .pluck();
const insert = database.prepare(`INSERT INTO todos
  (owner_id, id, title, notes, urgency, position, completed_at, version, created_at, updated_at, due_kind, due_key, search_text) VALUES
  (@ownerId, @id, @title, @notes, @urgency, @position, @completedAt, @version, @createdAt, @updatedAt, @dueKind, @dueKey, @searchText)`);

export function ownerOf(authorization: string | undefined): string {
  const owner = session.get(tokenHashOf(authorization), Date.now());
  if (owner === undefined) throw new Error('Sign in first.');
  return owner;
}

export function findTodo(owner: string, id: string): Todo | null {
  const [row] = one(owner, id);
  return row ? toTodo(row) : null;
}

export function pageOfTodos(owner: string, first: number, onlyOpen = false): Page {
  return toPage((onlyOpen ? open : many)(owner, first + 1), first);
}

export function createTodo(owner: string, title: string): Todo {
  const row = newRow(owner, title, lastPosition.get(owner) ?? null);
  insert.run(row);
  return toTodo(row);
}

export function updateTodo(owner: string, id: string, given: string): Todo {
  const title = titleOf(given);
  const [row] = update(title, `${title.toLowerCase()}\n`, Date.now(), owner, id);
  if (!row) throw new Error('There is no such todo.');
  return toTodo(row);
}

const asJson = (ids: readonly (string | null)[]): string => JSON.stringify([...new Set(ids)].filter(Boolean));

/** Each gives the relation of all these todos, in one query. */
export const RELATIONS = {
  list(owner: string, todos: readonly Todo[]): (List | null)[] {
    const ids = todos.map(({ listId }) => listId);
    return inOrderOf(ids, lists.all(owner, asJson(ids)));
  },
  parent(owner: string, todos: readonly Todo[]): (Todo | null)[] {
    const ids = todos.map(({ parentId }) => parentId);
    return inOrderOf(ids, byIds(owner, asJson(ids)).map(toTodo));
  },
  subtasks(owner: string, todos: readonly Todo[]): Todo[][] {
    const ids = todos.map(({ id }) => id);
    return childrenBy(
      ids,
      byParents(owner, asJson(ids))
        .sort((a, b) => a.position - b.position)
        .map(toTodo),
    );
  },
};
