import { setTimeout } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { SignedInClient } from '../../src/testing/graphql-client.js';
import { field, ZONE } from './harness.js';
export const titles = (page: Page) => page.locator('.todo .title');
export const view = (page: Page, name: string | RegExp) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name }).click();
export const day = (ahead: number) =>
  new Date(Date.now() + ahead * 86_400_000).toLocaleDateString('sv', { timeZone: ZONE });

export async function add(page: Page, line: string, label = 'Add a todo') {
  await field(page, label).fill(line);
  await page.keyboard.press('Enter');
}

export const create = (user: SignedInClient, input: object) =>
  user.run('mutation ($input: CreateTodoInput!) { createTodo(input: $input) { id } }', { input });

/** Waits for the server to hold these todos, in their order. */
export async function expectStored(user: SignedInClient, expected: object[]) {
  const stored = async () =>
    (
      await user.run(
        '{ todos { nodes { title notes completed priority tags reminders due { date time } occurrence recurrence { rule } list { name } assignee { alias } } } }',
      )
    ).nodes;
  for (let tries = 0; ; tries += 1) {
    try {
      expect(await stored()).toMatchObject(expected);
      return;
    } catch (error) {
      if (tries === 100) throw error;
      await setTimeout(100);
    }
  }
}
