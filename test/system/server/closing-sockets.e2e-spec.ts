import { startServer } from '../../support/processes.js';
import { connect } from '../../support/sockets.js';

const CHANGES = 'subscription { todoChanged { kind todoId todo { title subtasks { title } } } }';

it('closes sockets with 1001 at SIGTERM, and exits', async () => {
  const server = await startServer({ DATABASE_URL: 'memory:' });
  const socket = await connect(await server.anonymous.signUp('ada'));
  await socket.subscribe(CHANGES);
  expect([(await server.stop()).status, (await socket.closed).code]).toEqual([0, 1001]);
});
