import { TODO_REPOSITORY, type Todo, type UserId } from '../../src/index.js';
import { SqlStore, STORE } from '../../src/kit.js';
import { someTodo } from '../../src/features/todos/testing/todo.contract.js';
import { TodoEntity } from '../../src/features/todos/storage/todo.entity.js';
import { value } from '../../src/testing/contracts/contract.js';
import { createTestingModule } from '../../src/testing/index.js';
import { compiled } from './app.js';

export const ASTRAL = '😀'.repeat(100_000);
/** JSON writes each as six characters, and the one wide character makes each of those take two bytes. */
export const CONTROL = `${'\u0001'.repeat(99_999)}€`;
export const LONG_TAGS = Array.from({ length: 50 }, (_, index) => `${index + 10}${'😀'.repeat(98)}`);

const COLUMNS = Object.values(TodoEntity.options.columns).map(({ name }) => name!);

/** Writes straight to a store that a server may have open. */
export async function openSeeder(url: string) {
  const module = await compiled(createTestingModule({ settings: { DATABASE_URL: url } }));
  const store = module.get<SqlStore>(STORE);
  let copies = 0;

  async function one(owner: string, fields: Partial<Todo>) {
    const todo = someTodo(owner as UserId, fields);
    await value(module.get(TODO_REPOSITORY).insert([todo]));
    return todo;
  }

  /** The database makes the copies, which is many times faster than sending them. */
  async function many(owner: string, count: number, fields: Partial<Todo>) {
    const first = await one(owner, fields);
    const digits = store.kind === 'sqlite' ? "printf('%012d', n)" : "lpad(n::text, 12, '0')";
    const id = `'${String(++copies).padStart(8, '0')}-0000-7000-8000-' || ${digits}`;
    const changed: Record<string, string> = {
      id: store.kind === 'sqlite' ? id : `(${id})::uuid`,
      position: 'position + n',
      search_text: "''",
      source: 'NULL',
    };
    await value(
      store.execute(
        `WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < ${count - 1})
         INSERT INTO todos (${COLUMNS.join()}) SELECT ${COLUMNS.map((name) => changed[name] ?? name).join()}
         FROM todos, numbers WHERE id = ?`,
        [first.id],
      ),
    );
    return first;
  }
  return { one, many, store, [Symbol.asyncDispose]: () => module.close() };
}
