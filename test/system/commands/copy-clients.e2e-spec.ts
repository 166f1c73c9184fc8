import { execFileSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { USAGE_REPOSITORY, type UserId } from '../../../src/index.js';
import { createTestingModule, GraphqlClient, TestApp, TestClock } from '../../../src/testing/index.js';
import { atDesk } from '../../history/at-desk.js';
import { Follower } from '../../history/follower.js';
import { startNtfy } from '../../release/support/ntfy.js';
import { RECORDED_AT } from '../../release/support/questions.js';
import { perform, type Scenes, type Stage, type Step } from '../../release/support/scenes.js';
import { findPostgres } from '../../support/postgres-programs.mjs';
import { runStrata } from '../../support/processes.js';
import { emptyStore, scratchFolder } from '../../support/stores.js';
import { copied, recordedStore, recording } from './copy-support.js';

jest.setTimeout(240_000);

/** Expects the answers that 0.2.0 gave. A later release may add to an export, and to a rewritten todo. */
async function expectAsRecorded(url: string, steps: readonly Step[]) {
  const ntfy = await startNtfy();
  try {
    const clock = new TestClock(RECORDED_AT);
    const settings = { ...ntfy.settings, DATABASE_URL: url };
    await using app = await TestApp.start(createTestingModule({ clock, settings }));
    const stage: Stage = {
      url: app.url,
      clock,
      tokens: recording.tokens('sqlite'),
      messages: ntfy.received,
      request: (token, query, variables) => new GraphqlClient(app.url, token).request(query, variables),
      usageOf: async (id) => (await app.get(USAGE_REPOSITORY).add(id as UserId, 0))._unsafeUnwrap(),
    };
    for (const step of steps.filter(({ answer }) => !answer.data?.exportTodos)) {
      const { name, answer } = step;
      const expected = answer.lines ? { ...answer, lines: expect.arrayContaining(answer.lines) } : answer;
      expect([name, await perform(stage, step)]).toEqual([name, expected]);
    }
  } finally {
    ntfy.close();
  }
}

describe('the clients of a copied store', () => {
  const scenes: Scenes = JSON.parse(recording.read('scenes.sqlite.json'));

  it.each(['reading', 'retrying', 'undoing', 'syncing over CalDAV'])(
    'go on %s, in PostgreSQL and back in SQLite',
    async (scene) => {
      const there = await copied(await recordedStore('sqlite'), 'postgres');
      const back = await copied(there, 'sqlite');
      for (const url of [there, back]) await expectAsRecorded(url, scenes[scene]!);
    },
  );

  it('keep a cursor through copies, and lose it at each restore', async () => {
    const [first, follower] = [await emptyStore('postgres'), new Follower()];
    const follow = (url: string, resets: number) =>
      atDesk(url, (ada) => follower.expectToCatchUp(ada, resets));
    await atDesk(first, (ada) => ada.add('Tea').then(() => follower.expectToCatchUp(ada, 0)), true);

    const file = await copied(first, 'sqlite');
    await follow(file, 0);
    const backup = join(scratchFolder(), 'backup.db');
    for (const command of ['backup', 'restore'])
      expect((await runStrata([command, backup], { env: { DATABASE_URL: file } })).status).toBe(0);
    await follow(file, 1);

    const second = await copied(file, 'postgres');
    await follow(second, 1);
    const restored = await emptyStore('postgres');
    const programs = dirname(realpathSync(join(findPostgres()!, 'initdb')));
    const input = execFileSync(join(programs, 'pg_dump'), ['--format=custom', second]);
    execFileSync(join(programs, 'pg_restore'), ['--no-owner', `--dbname=${restored}`], { input });
    await follow(restored, 2);
    await follow(await copied(restored, 'sqlite'), 2);
  });
});
