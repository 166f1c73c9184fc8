import { codeOf } from '../../support/app.js';
import { startServer } from '../../support/processes.js';
import { connect } from '../../support/sockets.js';
import { emptyStore } from '../../support/stores.js';
import { guess } from '../../api/forwarded-requests.js';

const ME = '{ me { id } }';

it('lets a class of 40 behind one address sign up and in at once, on the default settings', async () => {
  const server = await startServer({
    DATABASE_URL: await emptyStore('sqlite'),
    NODE_OPTIONS: '--max-old-space-size=256',
  });
  const aliases = Array.from({ length: 40 }, (_, index) => `pupil${index}`);
  await Promise.all(aliases.map((alias) => server.anonymous.signUp(alias)));
  const pupils = await Promise.all(aliases.map((alias) => server.anonymous.signIn(alias)));
  const sockets = await Promise.all(pupils.map(connect));
  const replies = await Promise.all(sockets.map((socket) => socket.request('{ me { alias } }')));
  expect(replies.map(({ data }) => data.me.alias)).toEqual(aliases);
  await server.stop();
});

it('holds real servers to their rates with a small heap, and shares wrong passwords between them', async () => {
  const env = {
    DATABASE_URL: await emptyStore('postgres'),
    NODE_OPTIONS: '--max-old-space-size=256',
    STRATA_SIGNUPS_PER_HOUR: '2',
    STRATA_REQUESTS_PER_MINUTE: '20',
  };
  const [first, second] = [await startServer(env), await startServer(env)];
  const ada = await first.anonymous.signUp('ada');
  await second.anonymous.signUp('bob');
  await expect(first.anonymous.signUp('cat')).rejects.toThrow('signUpsPerHour');
  expect([await guess(first, '', 6), await guess(second, '', 6)]).toEqual([6, 4]);
  const codes = await Promise.all(Array.from({ length: 21 }, () => codeOf(ada.request(ME))));
  expect(codes.sort()).toEqual([...Array(20).fill('OK'), 'RATE_LIMITED']);
  await Promise.all([first.stop(), second.stop()]);
});
