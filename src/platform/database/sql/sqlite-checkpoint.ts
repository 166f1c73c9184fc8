import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { DURABLE } from './sqlite-files.js';

/** The worker's code is a string, as a thread can't load a TypeScript file under Jest or tsx. */
const SCRIPT = `
  const { driver, path } = require('node:worker_threads').workerData;
  const database = new (require(driver))(path, { fileMustExist: true });
  try {
    database.exec('${DURABLE}');
    database.pragma('synchronous = FULL');
    database.pragma('wal_checkpoint(PASSIVE)');
  } finally {
    database.close();
  }
`;

/** Copies the log into the database file on a thread of its own, so that the event loop goes on serving. */
export async function checkpointOffThread(path: string): Promise<void> {
  const driver = createRequire(import.meta.url).resolve('better-sqlite3');
  await once(new Worker(SCRIPT, { eval: true, execArgv: [], workerData: { driver, path } }), 'exit');
}
