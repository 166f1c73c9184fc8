import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { StrataModule } from '../../../src/index.js';
import { GraphqlClient, type TestApp } from '../../../src/testing/index.js';
import { IN_MEMORY, serveHost, startApp } from '../../support/app.js';
import { connect } from '../../support/sockets.js';

const AS_A_BROWSER = { accept: 'text/html' };

/** Unlike `fetch`, this neither asks for an encoding nor undoes one. */
async function download(server: { url: string }, path: string, headers: Record<string, string> = {}) {
  const request = get(new URL(path, server.url), { headers, agent: false });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  const body = Buffer.concat(await response.toArray());
  return { status: response.statusCode, headers: response.headers, body };
}

async function linksOf(server: { url: string }, path: string) {
  const page = String((await download(server, path, AS_A_BROWSER)).body);
  return {
    files: [...page.matchAll(/(?:src|href)="([^"]+)"/g)].map((match) => match[1]!),
    api: /name="strata-api" content="([^"]+)"/.exec(page)?.[1],
  };
}

describe('the files of the pages', () => {
  let app: TestApp;
  let script: string;
  beforeAll(async () => {
    app = await startApp('memory');
    script = (await linksOf(app, '/')).files.find((file) => file.endsWith('.js'))!;
  });
  afterAll(() => app.close());

  it.each(['/', '/graphql'])(
    'of %s come compressed, with the content and type that they have plain',
    async (page) => {
      const { files } = await linksOf(app, page);
      expect(files.length).toBeGreaterThan(2);
      for (const file of files) {
        const plain = await download(app, file);
        for (const [encoding, unpack] of [
          ['br', brotliDecompressSync],
          ['gzip', gunzipSync],
        ] as const) {
          const { headers, body } = await download(app, file, { 'accept-encoding': encoding });
          expect(unpack(body).equals(plain.body)).toBe(true);
          expect(headers).toMatchObject({
            'content-encoding': encoding,
            'content-length': String(body.length),
            'content-type': plain.headers['content-type'],
          });
          expect(headers['content-type']).toMatch(
            /javascript; charset|css; charset|plain; charset|svg|png|json/,
          );
        }
      }
    },
  );

  it.each([
    ['gzip, deflate, br, zstd', 'br'],
    ['GZIP', 'gzip'],
    ['br;q=0.5, gzip', 'gzip'],
    ['br; q=0, *', 'gzip'],
    ['*', 'br'],
    ['gzip;q=0.5, identity', undefined],
    ['gzip;q=0', undefined],
    ['zstd', undefined],
    ['', undefined],
  ])('answer Accept-Encoding "%s" in %s', async (accepted, encoding) => {
    const { status, headers } = await download(app, script, { 'accept-encoding': accepted });
    expect([status, headers['content-encoding'], headers.vary]).toEqual([
      200,
      encoding,
      'Origin, Accept-Encoding',
    ]);
  });

  it('have a validator for each encoding', async () => {
    const etag = (await download(app, script, { 'accept-encoding': 'br' })).headers.etag!;
    const again = (encoding: string) =>
      download(app, script, { 'accept-encoding': encoding, 'if-none-match': etag });
    expect(await again('br')).toMatchObject({
      status: 304,
      headers: { etag, vary: 'Origin, Accept-Encoding' },
    });
    expect([(await again('gzip')).status, (await again('identity')).status]).toEqual([200, 200]);
  });

  it.each(['/app/assets/none.js', '/app/assets', '/app/assets/', '/app/..%2Fmain.js'])(
    'do not include %s',
    async (path) => {
      const { status, headers } = await download(app, path, { 'accept-encoding': 'br' });
      expect([status, headers['content-encoding']]).toEqual([404, undefined]);
    },
  );
});

describe('STRATA_PUBLIC_URL', () => {
  it.each([
    ['/todo/', '/todo', ''],
    ['/a/b', '/a/b', ''],
    ['/app', '/app', ''],
    ['', '', ''],
    ['/todo', '/todo', '/api'],
    ['/todo/api', '/todo', '/api'],
  ])(
    'ending in "%s" works with "%s" stripped or left on, at the global prefix "%s"',
    async (ending, subPath, base) => {
      const settings = { ...IN_MEMORY, STRATA_PUBLIC_URL: `https://example.com${ending}` };
      await using app = await serveHost(
        { imports: [StrataModule.forRoot({ settings, useGlobalPrefix: true })] },
        { prepare: (nest) => nest.setGlobalPrefix(base), path: `${base}/graphql` },
      );
      const { token, user } = await app.signUp();
      for (const left of ['', subPath]) {
        for (const page of [`${left}${base}/`, `${left}${base}/graphql`]) {
          const { files, api } = await linksOf(app, page);
          expect(api).toBe(`${subPath}${base}/graphql`);
          expect(files[0]!.startsWith(`${subPath}${base}/`)).toBe(true);
          expect((await download(app, left + files[0]!.slice(subPath.length))).status).toBe(200);
        }
        const client = new GraphqlClient(new URL(`${left}${base}/graphql`, app.url).href, token);
        for (const transport of [client, await connect(client)]) {
          expect((await transport.request('{ me { id } }')).data).toEqual({ me: { id: user.id } });
        }
        expect((await download(app, `${left}${base}/health/ready`)).status).toBe(200);
      }
    },
  );

  it.each([
    '/todo',
    'example.com/todo',
    'ftp://example.com',
    'https://a:b@example.com',
    'https://example.com/?a',
    'https://example.com/:id',
    'https://example.com//a',
  ])('cannot be %s', async (address) => {
    await expect(startApp('memory', { settings: { STRATA_PUBLIC_URL: address } })).rejects.toThrow(
      /STRATA_PUBLIC_URL: Must be/,
    );
  });
});

it("takes a page's token from a header of its own, where a proxy needs Authorization", async () => {
  await using app = await startApp('memory');
  const ada = await app.signUp();
  const basic = { authorization: 'Basic YTpi' };
  const headerNamedBy = async (headers: Record<string, string>) =>
    /name="strata-token-header" content="([^"]+)"/.exec(
      String((await download(app, '/', headers)).body),
    )![1]!;
  expect(await headerNamedBy({})).toBe('authorization');
  const headers = { ...basic, [await headerNamedBy(basic)]: `Bearer ${ada.token}` };
  expect(headers.authorization).toBe(basic.authorization);
  expect(String((await download(app, '/graphql?query={me{id}}', headers)).body)).toContain(ada.user.id);
});
