import { Recording } from '../../release/support/recording.js';
import { runStrata, spawnStrata } from '../../support/processes.js';
import { connectTo } from '../../support/schemas.js';
import { emptyStore, type SQL_STORES } from '../../support/stores.js';

export type Kind = (typeof SQL_STORES)[number];

export const recording = new Recording('0.2.0');

export async function query(url: string, sql: string): Promise<any[]> {
  await using dataSource = await connectTo(url);
  return await dataSource.query(sql);
}

/** The store that 0.2.0 recorded, migrated to this release. */
export async function recordedStore(kind: Kind) {
  const url = await recording.copyOfStore(kind);
  await using dataSource = await connectTo(url);
  await dataSource.runMigrations();
  return url;
}

/** The rows of every table but the histories of migrations, in an order that no database decides. */
export async function contentOf(url: string) {
  await using dataSource = await connectTo(url);
  const tables: { name: string }[] = await dataSource.query(
    url.startsWith('sqlite:')
      ? `SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'`
      : `SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public'`,
  );
  const content: Record<string, string[]> = {};
  for (const { name } of tables.filter(({ name }) => !name.endsWith('migrations'))) {
    const rows: object[] = await dataSource.query(`SELECT * FROM ${name}`);
    content[name] = rows.map((row) => JSON.stringify(row, Object.keys(row).sort())).sort();
  }
  return content;
}

export const copy = (from: string, to: string) =>
  runStrata(['copy', '--to', to], { env: { DATABASE_URL: from } });

/** Copies into a new store, and gives its URL. */
export async function copied(from: string, kind: Kind) {
  const to = await emptyStore(kind);
  expect(await copy(from, to)).toMatchObject({ status: 0, stderr: '' });
  return to;
}

const PAUSE_AFTER_TODOS = `
  const { log } = console;
  console.log = (line) => {
    log(line);
    if (line.endsWith(' todos')) process.kill(process.pid, 'SIGSTOP');
  };`;

/** Starts a copy, which stands still once it has reported the table of todos. */
export async function pausedCopy(from: string, to: string) {
  const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(PAUSE_AFTER_TODOS)}`;
  const { child, output, exited } = spawnStrata(['copy', '--to', to], {
    env: { DATABASE_URL: from, NODE_OPTIONS },
  });
  const paused = new Promise((resolve) =>
    child.stdout.on('data', () => output.stdout.endsWith(' todos\n') && resolve('paused')),
  );
  expect(await Promise.race([paused, exited])).toBe('paused');
  return async (signal: 'SIGCONT' | 'SIGKILL') => {
    // The signal is repeated, as the first may come before the process has stopped.
    const signalling = setInterval(() => child.kill(signal), 20);
    return exited.finally(() => clearInterval(signalling));
  };
}

export const refusal = (reason: string) => ({ status: 1, stderr: expect.stringContaining(reason) });
