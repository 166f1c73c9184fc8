import type { Page } from 'playwright-core';
import type { SignedInClient } from '../../src/testing/graphql-client.js';
import { button, openTab } from './harness.js';
import { installed, onALine } from './line.js';
import { create } from './todo-steps.js';

export const DAY_MS = 86_400_000;
const START = Date.now();
const hoursEast = 12 - new Date(START).getUTCHours();
/** It is about noon here, so 08:00 has passed, and no test runs into another day. */
const NOON_ZONE = hoursEast === 0 ? 'UTC' : `Etc/GMT${hoursEast > 0 ? '-' : '+'}${Math.abs(hoursEast)}`;

export const day = (ahead: number) =>
  new Date(START + ahead * DAY_MS).toLocaleDateString('sv', { timeZone: NOON_ZONE });

export function firstOfMonth(ahead: number) {
  const today = new Date(day(0));
  return new Date(Date.UTC(today.getUTCFullYear(), today.getUTCMonth() + ahead)).toJSON().slice(0, 10);
}

export const repeat = (title: string, rule: string, date: string, time?: string) => ({
  title,
  due: { date, time },
  recurrence: { rule },
});

/** Opens the app at noon for a new user who has these todos, on a line that can be cut. */
export async function atNoon(alias: string, todos: object[], path = '/#/todos/all') {
  const { user, context, cut } = await onALine(alias, { timezoneId: NOON_ZONE });
  await user.run(
    `mutation ($id: ID!) { updateUser(id: $id, input: { timeZone: "${NOON_ZONE}" }) { id } }`,
    user.user,
  );
  const ids: string[] = [];
  for (const todo of todos) ids.push((await create(user, todo)).id);
  const page = await openTab(context, path);
  await installed(page);
  return { user, context, cut, ids, page };
}

export async function choose(page: Page, title: string, ...choices: string[]) {
  await button(page, `Change ${title}`).click();
  for (const choice of choices) await button(page.getByRole('dialog'), choice).click();
}

export const postponeElsewhere = (user: SignedInClient, id: string, date: string) =>
  user.run(`mutation { postponeTodos(ids: ["${id}"], date: "${date}") { id } }`);

/** Gives the days' headings and the titles in Done, in their order. */
export const doneLines = (page: Page) => page.locator('section:has(h1:text-is("Done")) :is(h2, .rows .grow)');
