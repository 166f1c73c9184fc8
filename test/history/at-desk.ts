import { startApp } from '../support/app.js';
import { Desk } from './desk.js';

/** Serves the store at this URL for as long as Ada works on it. */
export async function atDesk<Value>(url: string, work: (ada: Desk) => Promise<Value>, isNew = false) {
  await using app = await startApp('memory', { settings: { DATABASE_URL: url } });
  return await work(new Desk(await (isNew ? app.signUp('ada') : app.anonymous.signIn('ada'))));
}
