import { runStrata } from '../../support/processes.js';
import { emptyStore } from '../../support/stores.js';
import { atDesk } from '../../history/at-desk.js';
import { Follower } from '../../history/follower.js';

describe('a cursor from before a restore', () => {
  it('is reset after the command, even if nothing had changed since the backup', async () => {
    const [env, follower] = [{ DATABASE_URL: await emptyStore('sqlite') }, new Follower()];
    const backup = `${env.DATABASE_URL.slice('sqlite:'.length)}.backup`;
    await atDesk(
      env.DATABASE_URL,
      (ada) => ada.add('Tea').then(() => follower.expectToCatchUp(ada, 0)),
      true,
    );
    for (const command of ['backup', 'restore'])
      expect((await runStrata([command, backup], { env })).status).toBe(0);
    await atDesk(env.DATABASE_URL, (ada) => follower.expectToCatchUp(ada, 1));
  });
});
