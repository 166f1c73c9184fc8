import { startPostgres } from '../support/postgres.mjs';
import setUp from './global-setup.mjs';

export default async function setUpWithPostgres() {
  setUp();
  // Flushing guards against a loss of power, which no test brings about.
  globalThis.postgres = await startPostgres(['--fsync=off', '--full_page_writes=off']);
  process.env.TEST_POSTGRES_URL = globalThis.postgres.url;
}
