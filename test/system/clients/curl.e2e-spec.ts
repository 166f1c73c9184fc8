import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { TestApp } from '../../../src/testing/index.js';
import { COMPANIES, serveUpgradeHost } from '../../clients/upgrade-host.js';

const QUERY = { query: '{ __typename }' };

describe.each(COMPANIES)('%s', (company) => {
  let app: TestApp;
  const at = (path: string) => new URL(path, app.url).href;

  beforeAll(async () => ({ app } = await serveUpgradeHost(company)));
  afterAll(() => app.close());

  it('serves curl --http2 as HTTP/1.1, on any path, with a body too', async () => {
    const curl = async (...rest: string[]) =>
      (await promisify(execFile)('curl', ['-s', '--noproxy', '*', '--http2', '-w', ' %{http_code}', ...rest]))
        .stdout;
    const body = ['-H', 'content-type: application/json', '-d', JSON.stringify(QUERY)];
    expect(await curl(...body, app.url)).toMatch(/^\{"data":\{"__typename":"Query"\}\}\s+200$/);
    expect(await curl(at('/own'))).toBe('{"own":true} 200');
    expect(await curl(at('/health/live'))).toMatch(/ 200$/);
  });
});
