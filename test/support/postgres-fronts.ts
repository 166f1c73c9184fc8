import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer, type AddressInfo, type ListenOptions, type Socket } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { TLSSocket } from 'node:tls';
import { scratchFolder } from './stores.js';

/** Another way into the tests' PostgreSQL, which itself takes only plain TCP. */
async function startFront(
  place: ListenOptions,
  greet: (client: Socket, pass: (client: Socket) => void) => void,
) {
  const port = Number(new URL(process.env.TEST_POSTGRES_URL!).port);
  const sockets = new Set<Socket>();
  const server = createServer((raw) => {
    sockets.add(raw.on('error', () => undefined));
    greet(raw, (client) => {
      const database = connect(port, '127.0.0.1');
      sockets.add(database);
      pipeline(client, database, client, () => undefined);
    });
  });
  await once(server.listen(place), 'listening');
  const close = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  return { server, close, [Symbol.dispose]: close };
}

export async function startUnixFront() {
  const folder = scratchFolder();
  const front = await startFront({ path: join(folder, '.s.PGSQL.5432') }, (client, pass) => pass(client));
  return { ...front, folder };
}

/** It has a self-signed certificate for localhost, and takes nothing but TLS. */
export async function startTlsFront() {
  const folder = scratchFolder();
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out certificate';
  execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'pipe' });
  const certificate = join(folder, 'certificate');
  const options = { isServer: true, key: readFileSync(join(folder, 'key')), cert: readFileSync(certificate) };
  const front = await startFront({ host: '127.0.0.1', port: 0 }, (client, pass) =>
    client.once('data', () => {
      client.write('S');
      pass(new TLSSocket(client, options));
    }),
  );
  return { ...front, certificate, port: (front.server.address() as AddressInfo).port };
}
