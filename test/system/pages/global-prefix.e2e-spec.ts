import { StrataModule, type StrataOptions } from '../../../src/index.js';
import { TestApp } from '../../../src/testing/index.js';
import { codeOf, IN_MEMORY, serveHost } from '../../support/app.js';
import { connect } from '../../support/sockets.js';

const strata = (options: StrataOptions = {}) => StrataModule.forRoot({ settings: IN_MEMORY, ...options });
const get = (app: TestApp, path: string, init?: RequestInit) => fetch(new URL(path, app.url), init);
const textAt = async (app: TestApp, path: string) =>
  (await get(app, path, { headers: { accept: 'text/html' } })).text();

it.each([
  [false, ''],
  [true, '/api'],
])('with a global prefix and useGlobalPrefix %s, is under "%s"', async (useGlobalPrefix, base) => {
  await using app = await serveHost(
    { imports: [strata({ useGlobalPrefix })] },
    { prepare: (nest) => nest.setGlobalPrefix('api'), path: `${base}/graphql` },
  );
  expect(await codeOf((await connect(await app.signUp())).request('{ todoLists { id } }'))).toBe('OK');
  expect((await get(app, `${base}/health/ready`)).status).toBe(200);
  for (const path of [`${base}/`, `${base}/graphql`]) {
    const page = await textAt(app, path);
    expect(page).toContain(`name="strata-api" content="${base}/graphql"`);
    expect((await get(app, /src="([^"]+)"/.exec(page)![1]!)).headers.get('content-type')).toMatch(
      /javascript/,
    );
  }
});
