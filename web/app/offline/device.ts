import { createStore as createDatabase, del, get, update } from 'idb-keyval';

const database = createDatabase('strata', 'kept');

/** One user's value in IndexedDB. Where the browser refuses that, it lasts as long as the page. */
export class Kept<Value> {
  private inMemory: Value | undefined;
  private readonly key: string;

  constructor(userId: string, name: string) {
    this.key = `${userId} ${name}`;
  }

  async read(): Promise<Value | undefined> {
    return this.inMemory ?? get<Value>(this.key, database).catch(() => undefined);
  }

  /** In one transaction, so that no other tab's change is lost. */
  async change(next: (value: Value | undefined) => Value): Promise<void> {
    const inMemory = async (): Promise<void> => void (this.inMemory = next(await this.read()));
    await (this.inMemory ? inMemory() : update(this.key, next, database).catch(inMemory));
  }

  async clear(): Promise<void> {
    this.inMemory = undefined;
    await del(this.key, database).catch(() => undefined);
  }
}
