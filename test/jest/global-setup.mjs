import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setUp() {
  // A zone behind UTC, so that code which leans on the process's zone moves a date and fails.
  process.env.TZ = 'America/Los_Angeles';
  process.env.TEST_FOLDER = mkdtempSync(join(tmpdir(), 'strata-test-'));
}
