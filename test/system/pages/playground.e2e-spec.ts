import { startApp } from '../../support/app.js';

it('serves the playground and its script from its own files', async () => {
  await using app = await startApp('memory');
  const page = await (await fetch(app.url, { headers: { accept: 'text/html' } })).text();
  const script = /src="([^"]+)"/.exec(page)![1]!;
  expect(page).not.toMatch(/(src|href)="(https?:)?\/\//);
  expect((await fetch(new URL(script, app.url))).headers.get('content-type')).toMatch(/javascript/);
});
