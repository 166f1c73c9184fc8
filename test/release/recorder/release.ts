import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Main from '../../../src/index.js';
import type * as Testing from '../../../src/testing/index.js';
import type { Version } from '../support/releases.js';
import { rootFields } from '../support/root-fields.js';

/** Version 7 UUIDs from the clock and a counter, so that both stores get the same ones. */
function countedIds(clock: Main.Clock): Main.Ids {
  let count = 0;
  return {
    next<Kind extends string>() {
      const time = clock.now().toString(16).padStart(12, '0');
      const serial = (++count).toString(16).padStart(12, '0');
      return `${time.slice(0, 8)}-${time.slice(8)}-7000-8000-${serial}` as Main.Id<Kind>;
    },
  };
}

/** Loads the build of another checkout. This one lends only its types. */
export async function loadRelease(version: Version, checkout: string) {
  const load = (path: string) => import(pathToFileURL(resolve(checkout, 'dist', path)).href);
  const { IDS, PASSWORD_HASHER, USAGE_REPOSITORY }: typeof Main = await load('index.js');
  const testing: typeof Testing = await load('testing/index.js');
  const { argon2Hasher } = await load(`${version === '0.1.0' ? '' : 'features/'}users/password-hasher.js`);

  /** The queries and mutations that the release has answered without an error. */
  const called = new Set<string>();
  const client = testing.GraphqlClient.prototype;
  const request = Reflect.get(client, 'request');
  client.request = async function (query, variables) {
    const reply = await request.call(this, query, variables);
    if (!reply.errors) for (const field of rootFields(query)) called.add(field);
    return reply as Testing.GraphqlReply;
  };

  async function start(time: string, settings: Record<string, string>) {
    const clock = new testing.TestClock(time);
    const builder = testing
      .createTestingModule({ clock, settings })
      .overrideProvider(IDS)
      .useValue(countedIds(clock))
      // The testing module's cheap hashes are not those that a real store holds.
      .overrideProvider(PASSWORD_HASHER)
      .useValue(argon2Hasher());
    const app = await testing.TestApp.start(builder);
    const usageOf = async (id: string) =>
      (await app.get(USAGE_REPOSITORY).add(id as Main.UserId, 0))._unsafeUnwrap();
    return { app, clock, usageOf, clientWith: (token?: string) => new testing.GraphqlClient(app.url, token) };
  }
  return { version, called, start };
}

export type Release = Awaited<ReturnType<typeof loadRelease>>;
