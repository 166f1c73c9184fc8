import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setUp() {
  // A zone behind UTC, so that code which leans on the process's zone moves a date and fails.
  process.env.TZ = 'America/Los_Angeles';
  // The workers make much short-lived garbage, and a larger young generation collects it less often.
  process.env.NODE_OPTIONS = `--max-semi-space-size=64 ${process.env.NODE_OPTIONS ?? ''}`;
  process.env.TEST_FOLDER = mkdtempSync(join(tmpdir(), 'strata-test-'));
}
