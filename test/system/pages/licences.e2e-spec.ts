import { readFileSync } from 'node:fs';
import type { TestApp } from '../../../src/testing/index.js';
import { startApp } from '../../support/app.js';

let app: TestApp;
beforeAll(async () => {
  app = await startApp('memory');
});
afterAll(() => app.close());

async function noticesOf(path: string): Promise<string> {
  const page = await (await fetch(new URL(path, app.url), { headers: { accept: 'text/html' } })).text();
  const reply = await fetch(new URL(/rel="license" href="([^"]+)"/.exec(page)![1]!, app.url));
  expect(reply.headers.get('content-type')).toBe('text/plain; charset=utf-8');
  return reply.text();
}

const textOf = (path: string) => readFileSync(path, 'utf8').trim();

it.each([
  ['/', ['react', 'react-dom', '@apollo/client', 'graphql']],
  ['/graphql', ['react', 'graphiql', 'graphql', 'monaco-editor']],
])('the page at %s links to the licences of what is in its bundle', async (path, packages) => {
  const notices = await noticesOf(path);
  expect(notices).toContain(textOf('LICENSE'));
  for (const name of packages) {
    expect(notices).toContain(
      `\n${name} ${JSON.parse(textOf(`node_modules/${name}/package.json`)).version} (`,
    );
    expect(notices).toContain(textOf(`node_modules/${name}/LICENSE`));
  }
  expect(notices).not.toContain('\nfastify ');
});

it("the playground's notices cover its editor's font and the code that the editor has taken in", async () => {
  const notices = await noticesOf('/graphql');
  expect(notices).toContain('Codicons (CC-BY-4.0)');
  expect(notices).toContain(textOf('node_modules/monaco-editor/ThirdPartyNotices.txt'));
});
