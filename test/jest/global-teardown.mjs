import { rmSync } from 'node:fs';

export default async function tearDown() {
  await globalThis.postgres?.close();
  rmSync(process.env.TEST_FOLDER, { recursive: true, force: true });
}
