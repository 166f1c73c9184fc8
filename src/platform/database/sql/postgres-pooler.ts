import type { ClientBase } from 'pg';
import { announcedProcessOf } from '../../../peers/pg-process.js';

/** Tells whether a pooler stands before the server. It announces a process id of its own, to route cancellations. */
export async function isPooled(client: ClientBase): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
  return rows[0]?.pid !== announcedProcessOf(client);
}

/** Gives the URL to listen at. Its parameters `listen_host` and `listen_port` lead past a pooler. */
export function listeningUrl(url: string): string {
  return [...url.matchAll(/[?&]listen_((?:host|port)=[^&]*)/g)].reduce(
    // The driver takes a parameter over the URL's own host or port, and the last of two.
    (direct, [, parameter = '']) => `${direct}&${parameter}`,
    url,
  );
}
