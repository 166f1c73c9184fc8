import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { GraphqlClient } from '../../src/testing/graphql-client.js';
import { EXAMPLES } from '../../web/playground/examples.js';
import { eventually } from '../support/processes.js';
import {
  button,
  expectTexts,
  field,
  inspect,
  newBrowser,
  openTab,
  sees,
  server,
  signedIn,
} from './harness.js';

async function solution(page: Page) {
  await page.locator('.question .verdict:empty').waitFor();
  const [a, b] = (await page.locator('.sum span', { hasText: '×' }).textContent())!.split('×').map(Number);
  return a! * b!;
}

it('practises by keyboard and touch, while another user watches the leaderboard', async () => {
  const watcher = await signedIn('bob', '/#/practice');
  const { page } = await signedIn('ada', '/#/practice');

  await page.keyboard.insertText(
    String(await solution(page)).replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[Number(digit)]!),
  );
  await page.keyboard.press('Enter');
  await sees(page, 'Right! +10');
  for (const digit of String(await solution(page))) await button(page, digit).tap();
  await button(page, 'Check').tap();
  await sees(page, 'Right! +10');
  const missed = await solution(page);
  await page.keyboard.type('0\n');
  await sees(page, 'Not quite');
  await page.keyboard.press('Enter');
  await sees(page, new RegExp(`Not quite: .* = ${missed}$`));

  await expectTexts(page.locator('.figures dd'), ['20', '0', '2']);
  await expectTexts(page.locator('.badges span'), ['★ First right answer']);
  await expectTexts(page.getByRole('region', { name: 'History' }).getByRole('img'), ['✗', '✓', '✓']);
  expect(await page.locator('.heat-map td').count()).toBe(144);
  await expectTexts(watcher.page.getByRole('region', { name: 'Leaderboard' }).getByRole('listitem'), [
    '1ada20',
  ]);
  await inspect(page, 'practice');
  await page.waitForTimeout(1000);
  await button(page, 'Next').click();
  await Promise.all([
    page.waitForResponse((reply) => /"tables":\[7\]/.test(reply.request().postData() ?? '')),
    button(page, '×7').click(),
  ]);
  for (let turn = 4; turn <= 10; turn += 1) {
    await sees(page, `Question ${turn} of 10`);
    await sees(page.locator('.sum'), /\b7\b/);
    await page.locator('.sum input').pressSequentially(`${await solution(page)}\n`, { delay: 100 });
  }
  await sees(page, '9 of 10');
  await button(page, 'Hide me from leaderboards').click();
  await sees(watcher.page, 'Nobody is on it.');
  await inspect(page, 'round');
});

it('runs a class, whose pupil takes the timed check', async () => {
  const [teacher, pupil] = [
    (await signedIn('eve', '/#/practice/classes')).page,
    (await signedIn('fay', '/#/practice/classes')).page,
  ];
  await field(teacher, 'Name').fill('Year 4');
  await button(teacher, 'Create class').click();
  await button(teacher, '×8').click();
  await field(pupil, 'Code').fill((await teacher.locator('.join-code').textContent())!);
  await button(pupil, 'Join').click();
  await sees(pupil, 'has set the tables of 8');
  await inspect(pupil, 'pupil');
  await pupil.getByRole('link', { name: 'Check' }).click();
  await button(pupil, 'Start the check').click();
  await sees(pupil.locator('.sum'), '×');
  await inspect(pupil, 'check');
  await sees(pupil, 'Question 2 of 25');
  for (let turn = 2; turn <= 25; turn += 1) {
    await sees(pupil, `Question ${turn} of 25`);
    await pupil.keyboard.press('Enter');
    const [a, b] = (await pupil.locator('.sum span', { hasText: '×' }).textContent())!.split('×').map(Number);
    await pupil.keyboard.type(`${a! * b!}\n`, { delay: 100 });
  }
  await sees(pupil, '24 of 25');
  await inspect(pupil, 'check-result');
  await teacher.reload();
  const [download] = await Promise.all([teacher.waitForEvent('download'), button(teacher, 'CSV').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(/^"fay","0","0","[1-9]\d*","24",/m);
  await inspect(teacher, 'class');
});

it('plays another user live, and the computer', async () => {
  const [cat, dan] = [(await signedIn('cat', '/#/games')).page, (await signedIn('dan')).page];
  const status = (page: Page) => page.getByRole('region', { name: 'Game', exact: true }).getByRole('status');
  await field(cat, 'Against').selectOption('Another user');
  await field(cat, 'Their alias').fill('dan');
  await button(cat, 'Start').click();
  await button(dan, 'Play').click();
  for (const [turn, number] of [1, 4, 2, 5, 3].entries()) {
    const page = turn % 2 === 0 ? cat : dan;
    await sees(status(page), 'Your turn');
    await button(page, `Field ${number}: free`).click();
  }
  await expectTexts(status(dan), ['You lost. You play O.']);
  await expectTexts(status(cat), ['You won. You play X.']);
  await expectTexts(cat.locator('.won'), ['X', 'X', 'X']);
  await inspect(cat, 'won');
  await button(cat, 'Rematch').click();
  await sees(dan, 'A game with cat is waiting for you.');

  await button(dan, 'Start').click();
  await sees(status(dan), 'Your turn');
  await button(dan, 'Field 5: free').click();
  await expectTexts(dan.locator('.board .nought'), ['O']);
  await inspect(dan, 'games');
  await button(dan, 'Resign').click();
  await button(dan.getByRole('dialog'), 'Resign').click();
  await sees(status(dan), 'You resigned');
});

it("runs the playground's example tabs in order", async () => {
  const page = await openTab(await newBrowser(), '/graphql');
  for (const [index, { query }] of EXAMPLES.entries()) {
    const name = /^(?:query|mutation|subscription) (\w+)/m.exec(query)![1]!;
    await page.locator('.graphiql-tab-button').nth(index).click();

    await page.locator('.graphiql-query-editor').getByText(name).first().waitFor();
    if (name === 'WatchTodos') {
      await page
        .getByRole('button', { name: /^(Run|Execute)/ })
        .first()
        .click();
      const { token } = JSON.parse(await page.evaluate<string>("localStorage['strata:playground']"));
      await eventually(async () => {
        await new GraphqlClient(server.url, token).run(
          'mutation { createTodo(input: { title: "Heard" }) { id } }',
        );
        return (await page.locator('.graphiql-response').getByText('"Heard"').count()) > 0;
      });
      await page.getByRole('button', { name: /^Stop/ }).first().click();
      continue;
    }
    const [response] = await Promise.all([
      page.waitForResponse((each) => each.request().postData()?.includes(`"${name}"`) ?? false),
      page
        .getByRole('button', { name: /^(Run|Execute)/ })
        .first()
        .click(),
    ]);
    expect(Object.keys(await response.json())).toEqual(name === 'SeeAnError' ? ['errors', 'data'] : ['data']);
    await page
      .locator('.graphiql-response')
      .getByText(/"(data|errors)"/)
      .first()
      .waitFor();
  }
  await page.setViewportSize({ width: 390, height: 740 });
  await page.locator('.graphiql-tab-button').nth(2).click();
  if (process.env.STRATA_SCREENSHOTS)
    await page.screenshot({ path: `${process.env.STRATA_SCREENSHOTS}/playground-phone.png` });
  expect((await page.locator('.graphiql-query-editor').boundingBox())!.width).toBeGreaterThan(250);
});
