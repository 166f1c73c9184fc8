import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPostgres } from './postgres.mjs';

export default async function setUp() {
  // A zone behind UTC, so that code which leans on the process's zone moves a date and fails.
  process.env.TZ = 'America/Los_Angeles';
  // Flushing guards against a loss of power, which no test brings about.
  globalThis.postgres = await startPostgres(['--fsync=off', '--full_page_writes=off']);
  process.env.TEST_POSTGRES_URL = globalThis.postgres.url;
  process.env.TEST_FOLDER = mkdtempSync(join(tmpdir(), 'strata-test-'));
}
