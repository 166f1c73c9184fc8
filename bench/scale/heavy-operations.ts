import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { createClient, type Client } from 'graphql-ws';
import WebSocket from 'ws';
import { utcDate } from '../../src/calendar/wall-clock.js';
import { DAY_MS } from '../../src/platform/time/clock.js';
import type { SeededUser } from '../support/seed.js';
import type { Ask } from './client.js';

export interface Scene {
  readonly url: string;
  readonly user: SeededUser;
  readonly ask: Ask;
  readonly member: { readonly alias: string; readonly ask: Ask };
  /** Gives the share of a limit that this run uses. */
  readonly sized: (limit: number) => number;
  /** Runs an operation and gives it a row of the report. What a scenario does outside it is not measured. */
  readonly measure: (name: string, operation: () => Promise<unknown>) => Promise<void>;
}

const times = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index));
const part = (name: string, ...lines: string[]): string =>
  [`BEGIN:${name}`, ...lines, `END:${name}`].join('\r\n');
const calendarOf = (todos: readonly string[]): string =>
  `${part('VCALENDAR', 'VERSION:2.0', 'PRODID:-//Strata//Bench//EN', todos.join('\r\n'))}\r\n`;
const dayAfter = (days: number): string => utcDate(Date.UTC(2090, 0, 1) + days * DAY_MS).replaceAll('-', '');
const treeOf = (subtasks: number, ...lines: string[]): string[] => [
  part('VTODO', 'UID:top', 'SUMMARY:Top', ...lines),
  ...times(subtasks, (index) => part('VTODO', `SUMMARY:Step ${index}`, 'RELATED-TO:top')),
];

/** Prepares the file, and gives the function that imports it. */
function importer(ask: Ask, todos: readonly string[], listId?: string): () => Promise<void> {
  const file = Buffer.from(calendarOf(todos)).toString('base64');
  const query =
    'mutation ($file: Base64!, $listId: ID) { importTodos(input: { file: $file, listId: $listId }) { imported } }';
  return async () =>
    assert.deepEqual(await ask(query, { file, listId }), { importTodos: { imported: todos.length } });
}

async function idOf(ask: Ask, field: string): Promise<string> {
  return (await ask<{ made: { id: string } }>(`mutation { made: ${field} { id } }`)).made.id;
}

async function expandingNotes({ ask, sized, measure }: Scene): Promise<void> {
  const todos = times(sized(60), () => part('VTODO', 'SUMMARY:Note', `DESCRIPTION:${'ﷺ'.repeat(100_000)}`));
  await measure(`Import ${todos.length} notes that NFKC lengthens`, importer(ask, todos));
}

async function listEvents({ url, user, ask, sized, measure }: Scene): Promise<void> {
  const [id] = await Promise.all(times(sized(999), (index) => idOf(ask, `createTodoList(name: "${index}")`)));
  const count = 500;
  const events = new EventEmitter();
  const clients: Client[] = times(count / 50, () =>
    createClient({
      url: url.replace('http', 'ws'),
      webSocketImpl: WebSocket,
      connectionParams: { authorization: `Bearer ${user.token}` },
      retryAttempts: 0,
    }),
  );
  let received = 0;
  const sink = {
    next: ({ errors }: { errors?: unknown }): unknown =>
      errors ? events.emit('end', errors) : ++received === count && events.emit('end'),
    error: (cause: unknown): unknown => events.emit('end', cause),
    complete: (): void => undefined,
  };
  try {
    for (const client of clients) {
      times(50, () =>
        client.subscribe({ query: 'subscription { todoListsChanged { openCount myRole } }' }, sink),
      );
      // Its answer shows that the server has dealt with the subscriptions.
      await client.iterate({ query: '{ me { id } }' }).next();
    }
    await measure(`Send ${sized(999)} lists to ${count} subscriptions`, async () => {
      const ended = once(events, 'end', { signal: AbortSignal.timeout(60_000) });
      await Promise.all([idOf(ask, `renameTodoList(id: "${id ?? ''}", name: "New")`), ended]);
      assert.equal(received, count);
    });
  } finally {
    await Promise.allSettled(clients.map(async (client) => client.dispose()));
  }
}

async function search({ ask, sized, measure }: Scene): Promise<void> {
  const todos = times(sized(30), () => part('VTODO', 'SUMMARY:Note', `DESCRIPTION:${'a'.repeat(100_000)}`));
  await importer(ask, todos)();
  await measure(`Search ${todos.length} long notes for a near match`, () =>
    ask(`{ todos(filter: { search: "${'a'.repeat(999)}b" }) { nodes { id } } }`),
  );
}

async function changeOfZone({ user, ask, sized, measure }: Scene): Promise<void> {
  const alarms = times(5, (hours) => part('VALARM', 'ACTION:DISPLAY', `TRIGGER;RELATED=END:-PT${hours}H`));
  const todos = times(sized(12_000), (index) =>
    part('VTODO', 'SUMMARY:Due', `DUE;VALUE=DATE:${dayAfter(index % 1000)}`, ...alarms),
  );
  await importer(ask, todos)();
  await measure(`Change the zone of ${todos.length * 5} reminders`, () =>
    idOf(ask, `updateUser(id: "${user.id}", input: { timeZone: "Asia/Tokyo" })`),
  );
}

async function handover({ user, ask, member, sized, measure }: Scene): Promise<void> {
  const listId = await idOf(ask, 'createTodoList(name: "Shared")');
  await idOf(ask, `shareTodoList(id: "${listId}", alias: "${member.alias}")`);
  await idOf(member.ask, `answerInvitation(listId: "${listId}", accept: true)`);
  await importer(ask, treeOf(sized(4000)), listId)();
  await measure(`Delete a user who shares ${sized(4000)} subtasks`, () =>
    ask(`mutation { deleteUser(id: "${user.id}") }`),
  );
}

async function overrides({ url, user, ask, sized, measure }: Scene): Promise<void> {
  const { me } = await ask<{ me: { alias: string } }>('{ me { alias } }');
  const { made } = await ask<{ made: { token: string } }>(
    'mutation { made: createApiToken(name: "Phone") { token } }',
  );
  const put = async (...todos: string[]): Promise<void> => {
    const authorization = `Basic ${Buffer.from(`${me.alias}:${made.token}`).toString('base64')}`;
    const reply = await fetch(new URL(`/dav/calendars/${user.id}/inbox/daily.ics`, url), {
      method: 'PUT',
      headers: { authorization, 'content-type': 'text/calendar' },
      body: calendarOf(todos),
    });
    assert.ok(reply.ok, await reply.text());
  };
  const daily = part(
    'VTODO',
    'UID:daily',
    'SUMMARY:Daily',
    `DUE;VALUE=DATE:${dayAfter(0)}`,
    'RRULE:FREQ=DAILY',
  );
  await put(daily);
  const parentId = await firstTodo(ask);
  for (let count = 0; count < 75; count += 1)
    await idOf(
      ask,
      `createTodo(input: { title: "Step", parentId: "${parentId}", due: { date: "2090-01-01" } })`,
    );
  const done = times(sized(1000), (days) =>
    part('VTODO', 'UID:daily', `RECURRENCE-ID;VALUE=DATE:${dayAfter(days)}`, 'STATUS:COMPLETED'),
  );
  await measure(`PUT ${done.length} overrides over 75 subtasks`, () => put(daily, ...done));
}

async function firstTodo(ask: Ask): Promise<string> {
  const query = '{ todos(first: 1, filter: { topLevel: true }) { nodes { id } } }';
  return (await ask<{ todos: { nodes: [{ id: string }] } }>(query)).todos.nodes[0].id;
}

async function files({ ask, sized, measure }: Scene): Promise<void> {
  const todos = times(sized(50_000), (index) =>
    part('VTODO', `SUMMARY:Water plant ${index}`, 'CATEGORIES:home'),
  );
  await measure(`Import ${todos.length} todos`, importer(ask, todos));
  await measure(`Export ${todos.length} todos`, () => ask('{ exportTodos(format: JSON) }'));
}

/** Nothing limits a tree or a list but the quota. This many keep the whole run short. */
const LARGE = 10_000;

async function deletions({ ask, sized, measure }: Scene): Promise<void> {
  const size = sized(LARGE);
  const listId = await idOf(ask, 'createTodoList(name: "Large")');
  await importer(ask, treeOf(size), listId)();
  const [id, operationId] = [await firstTodo(ask), randomUUID()];
  await measure(`Delete a tree of ${size}`, () => ask(`mutation { deleteTodo(id: "${id}") }`));
  await measure(`Restore a tree of ${size}`, () => idOf(ask, `restoreTodo(id: "${id}")`));
  await measure(`Delete a list of ${size}`, () =>
    ask(`mutation { deleteTodoList(id: "${listId}", operationId: "${operationId}") }`),
  );
  await measure(`Undo deleting a list of ${size}`, async () =>
    assert.deepEqual(await ask(`mutation { undo(operationId: "${operationId}") }`), { undo: true }),
  );
}

export const SCENARIOS = [
  expandingNotes,
  listEvents,
  search,
  changeOfZone,
  handover,
  overrides,
  files,
  deletions,
];
