import { hash } from 'node:crypto';
import { v7 } from 'uuid';

// What all the peers must do to give Strata's answers from Strata's tables.

export const DATABASE_PATH = (process.env.DATABASE_URL ?? '').replace('sqlite:', '');
export const PORT = Number(process.env.PORT);
export const PRAGMAS = [
  'journal_mode = WAL',
  'synchronous = FULL',
  'foreign_keys = ON',
  'temp_store = MEMORY',
  'wal_autocheckpoint = 8000',
  'journal_size_limit = 67108864',
];

export const POSITION_GAP = 2 ** 24;
export const PRIORITIES = ['URGENT', 'HIGH', 'MEDIUM', 'LOW', 'NONE'];

export interface Row extends Details {
  id: string;
  title: string;
  notes: string;
  urgency: number;
  position: number;
  completedAt: number | null;
  version: number;
  createdAt: number;
  updatedAt: number;
}

/** The columns that only the `app` workload shows. */
export interface Details {
  tags: string | null;
  due: string | null;
  recurrence: string | null;
  listId: string | null;
  parentId: string | null;
}

export interface List {
  id: string;
  name: string;
}

export interface NewRow extends Row {
  ownerId: string;
  dueKind: number;
  dueKey: number;
  searchText: string;
}

export interface Todo extends Pick<Details, 'listId' | 'parentId'> {
  tags: string[];
  due: object | null;
  recurrence: object | null;
  id: string;
  title: string;
  notes: string;
  completed: boolean;
  priority: string | undefined;
  version: number;
  createdAt: Date;
  updatedAt: Date;
}

export interface Page {
  nodes: Todo[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

export function tokenHashOf(authorization: string | undefined = ''): string {
  return hash('sha256', authorization.slice('Bearer '.length), 'base64url');
}

export function dueOf(text: string | null): object | null {
  if (text === null) return null;
  const [date, time = null, timeZone = null] = text.split(' ');
  return { date, time, timeZone };
}

export function titleOf(given: string): string {
  const title = given.trim();
  if (title.length < 1 || title.length > 1000) throw new Error('Bad title.');
  return title;
}

export function toTodo(row: Row): Todo {
  const { id, title, notes, completedAt, urgency, version, createdAt, updatedAt, tags, recurrence } = row;
  return {
    tags: tags === null ? [] : (JSON.parse(tags) as string[]),
    due: dueOf(row.due),
    recurrence: recurrence === null ? null : (JSON.parse(recurrence) as object),
    listId: row.listId,
    parentId: row.parentId,
    id,
    title,
    notes,
    completed: completedAt !== null,
    priority: PRIORITIES[urgency],
    version,
    createdAt: new Date(createdAt),
    updatedAt: new Date(updatedAt),
  };
}

/** From one row more than was asked for. */
export function toPage(rows: Row[], first: number): Page {
  const last = rows[Math.min(rows.length, first) - 1];
  const endCursor = last
    ? Buffer.from(JSON.stringify(['POSITION', [last.position, last.id]])).toString('base64url')
    : null;
  return {
    nodes: rows.slice(0, first).map(toTodo),
    pageInfo: { hasNextPage: rows.length > first, endCursor },
  };
}

export function newRow(ownerId: string, given: string, lastPosition: number | null): NewRow {
  const [title, now] = [titleOf(given), Date.now()];
  return {
    ownerId,
    id: v7(),
    title,
    notes: '',
    urgency: 4,
    position: (lastPosition ?? 0) + POSITION_GAP,
    completedAt: null,
    version: 1,
    createdAt: now,
    updatedAt: now,
    tags: null,
    due: null,
    recurrence: null,
    listId: null,
    parentId: null,
    dueKind: 2,
    dueKey: now,
    searchText: `${title.toLowerCase()}\n`,
  };
}

export function childrenBy(ids: readonly string[], children: readonly Todo[]): Todo[][] {
  const groups = new Map<string | null, Todo[]>(ids.map((id) => [id, []]));
  for (const child of children) groups.get(child.parentId)?.push(child);
  return ids.map((id) => groups.get(id) ?? []);
}

export function inOrderOf<Value extends { id: string }>(
  ids: readonly (string | null)[],
  values: readonly Value[],
): (Value | null)[] {
  const byId = new Map<string | null, Value>(values.map((value) => [value.id, value]));
  return ids.map((id) => byId.get(id) ?? null);
}
