import { join } from 'node:path';
import { createDatabase } from '../../test/support/postgres.mjs';
import { must, openStore, Seeder, type SeededUser } from '../support/seed.js';
import { scratchFolder } from '../support/servers.js';

export interface Filled {
  readonly url: string;
  /** Has a twentieth of the todos, and of the attempts. */
  readonly asker: SeededUser;
  readonly others: readonly SeededUser[];
}

const ROWS_EACH = 500;

/** On SQLite, unless a PostgreSQL server is given. */
export async function fillStore(rows: number, postgresUrl: string | undefined): Promise<Filled> {
  const url = postgresUrl
    ? await createDatabase(postgresUrl)
    : `sqlite:${join(scratchFolder(), 'strata.db')}`;
  const store = await openStore(url);
  const seeder = new Seeder(store);
  const userWith = async (count: number): Promise<SeededUser> => {
    const user = await seeder.user();
    await seeder.history(user, await seeder.todos(user, count, true));
    await seeder.attempts(user, count);
    return user;
  };
  const asker = await userWith(rows / 20);
  const others: SeededUser[] = [];
  while (rows / 20 + others.length * ROWS_EACH < rows) others.push(await userWith(ROWS_EACH));
  // Autovacuum would do this within a minute or so, in the middle of a measurement.
  if (postgresUrl) await must(store.select('VACUUM ANALYZE', []));
  await store.close();
  return { url, asker, others };
}
