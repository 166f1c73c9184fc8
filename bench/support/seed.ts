import type { ResultAsync } from 'neverthrow';
import { FEATURES } from '../../src/app.module.js';
import { hashToken, SESSION_MS } from '../../src/features/auth/session.js';
import { SqlSessionRepository } from '../../src/features/auth/storage/session.sql-repository.js';
import { factorsOf, FACTS } from '../../src/features/challenges/model/facts.js';
import { learn, NO_KNOWLEDGE } from '../../src/features/challenges/model/knowledge.js';
import { noScore, weekOf } from '../../src/features/challenges/progress/score.js';
import { AttemptEntity } from '../../src/features/challenges/storage/attempt.entity.js';
import { ChallengeEntity } from '../../src/features/challenges/storage/challenge.entity.js';
import { SqlProgressRepository } from '../../src/features/challenges/storage/progress.sql-repository.js';
import { SqlMembershipRepository } from '../../src/features/sharing/storage/membership.sql-repository.js';
import { toDue } from '../../src/calendar/due.js';
import { utcDate } from '../../src/calendar/wall-clock.js';
import type { ActivityKind, NewEntry } from '../../src/features/todos/model/journal-entry.js';
import type { TodoListId } from '../../src/features/todos/model/todo-list.js';
import { POSITION_GAP } from '../../src/features/todos/model/positions.js';
import { SqlJournalRepository } from '../../src/features/todos/storage/journal.sql-repository.js';
import { SqlTodoListRepository } from '../../src/features/todos/storage/todo-list.sql-repository.js';
import { SqlTodoRepository } from '../../src/features/todos/storage/todo.sql-repository.js';
import { blankTodo, PRIORITIES, type Todo } from '../../src/features/todos/model/todo.js';
import { SqlUserRepository } from '../../src/features/users/storage/user.sql-repository.js';
import type { UserId } from '../../src/platform/identity/actor.js';
import { DAY_MS } from '../../src/platform/time/clock.js';
import { uuidV7Ids as ids } from '../../src/platform/random/ids.js';
import { randomInteger, seededRandom } from '../../src/platform/random/random.js';
import { schemasOf } from '../../src/platform/database/database.module.js';
import { PostgresStore } from '../../src/platform/database/sql/postgres-store.js';
import type { SqlStore } from '../../src/platform/database/sql/sql-store.js';
import { SqlTable } from '../../src/platform/database/sql/sql-table.js';
import { SqliteStore } from '../../src/platform/database/sql/sqlite-store.js';
import type { TodoList } from '../peers/graphql-types.js';

export interface SeededUser {
  readonly id: UserId;
  readonly token: string;
}

const WORDS =
  'buy call book plan water paint fix send read clean milk train garden letter window report café bicycle invoice dentist'.split(
    ' ',
  );
const START = Date.parse('2026-01-01T00:00:00Z');
const PRACTISED = [...FACTS.keys()].reduce(
  (known, fact) => learn(known, fact, fact % 5 > 0, START),
  NO_KNOWLEDGE,
);
const DUES = Array.from({ length: 730 }, (_, index) =>
  toDue({ date: utcDate(START + (index >> 1) * DAY_MS), time: index % 2 ? '09:00' : null }, 'UTC'),
);

export async function must<Value>(pending: ResultAsync<Value, unknown>): Promise<Value> {
  const result = await pending;
  if (result.isErr()) throw new Error('The store failed.', { cause: result.error });
  return result.value;
}

export function openStore(url: string): Promise<SqlStore> {
  return url.startsWith('sqlite:')
    ? SqliteStore.open(url.replace('sqlite:', ''), schemasOf(FEATURES))
    : PostgresStore.open(url, schemasOf(FEATURES));
}

/** Fills a store through Strata's own repositories. The contents are seeded, and the ids are new each time. */
export class Seeder {
  private readonly random = seededRandom(1);
  private made = 0;

  constructor(private readonly store: SqlStore) {}

  async user(): Promise<SeededUser> {
    const [id, token] = [ids.next<'user'>(), ids.next()];
    const role = this.made++ === 0 ? 'ADMIN' : 'MEMBER';
    const user = {
      id,
      alias: `user${this.made}`,
      name: null,
      age: null,
      role,
      timeZone: 'UTC',
      createdAt: START,
    } as const;
    await must(new SqlUserRepository(this.store).insert({ user, passwordHash: '' }));
    await must(
      new SqlSessionRepository(this.store).insert({
        tokenHash: hashToken(token),
        ownerId: id,
        expiresAt: Date.now() + SESSION_MS,
      }),
    );
    return { id, token };
  }

  /** An entry for each todo's making, and one for each completion. */
  async history({ id: owner }: SeededUser, todos: readonly Todo[]): Promise<void> {
    const entry = ({ id: todoId, title }: Todo, kind: ActivityKind): NewEntry => ({
      id: ids.next(),
      operationId: ids.next(),
      actorId: owner,
      at: Date.now(),
      kind,
      todoId,
      listId: null,
      title,
      fields: [],
      occurrence: null,
      reversal: null,
      closing: { size: 1 },
    });
    const entries = todos.flatMap((todo) => [
      entry(todo, 'CREATED'),
      ...(todo.completedAt === null ? [] : [entry(todo, 'COMPLETED')]),
    ]);
    await must(new SqlJournalRepository(this.store).append(owner, entries));
  }

  /** Half have notes, half a due date, and a quarter are completed. */
  async todos(
    { id }: SeededUser,
    count: number,
    isTagged = false,
    listId: TodoListId | null = null,
    amend = (todos: Todo[]): Todo[] => todos,
  ): Promise<Todo[]> {
    const plain = Array.from({ length: count }, (_, index): Todo => {
      const createdAt = START + index * 61_001;
      return {
        ...blankTodo(id, ids.next(), createdAt),
        listId,
        title: this.words(4),
        notes: index % 2 ? this.words(10) : '',
        priority: this.pick(PRIORITIES),
        due: this.random.next() < 0.5 ? this.pick(DUES) : null,
        tags: isTagged && index % 3 === 0 ? [this.pick(WORDS)] : [],
        position: (index + 1) * POSITION_GAP,
        completedAt: index % 4 ? null : createdAt + DAY_MS,
        updatedAt: createdAt + DAY_MS,
      };
    });
    const todos = amend(plain);
    await must(new SqlTodoRepository(this.store).insert(todos));
    return todos;
  }

  /** The same, with tags: three in four are in one of three lists, two in ten are subtasks, and a few repeat. */
  async organised(user: SeededUser, count: number): Promise<{ lists: TodoList[]; todos: Todo[] }> {
    const lists = ['Home', 'Work', 'Garden'].map((name) => ({
      ownerId: user.id,
      id: ids.next<'list'>(),
      name,
    }));
    for (const list of lists) await must(new SqlTodoListRepository(this.store).insert(list));
    const weekly = { rule: 'FREQ=WEEKLY', from: 'DUE_DATE', anchorDay: 1, completions: 0 } as const;
    const todos = await this.todos(user, count, true, null, (all) =>
      all.map((todo, index) => ({
        ...todo,
        listId: lists[Math.floor(index / 10) % 4]?.id ?? null,
        parentId: (index % 10 > 7 && all[index - (index % 10) + 7]?.id) || null,
        recurrence: todo.due && index % 7 === 0 ? weekly : null,
      })),
    );
    return { lists, todos };
  }

  /** A list of todos, which its owner shares with the member. */
  async sharedList(owner: SeededUser, member: SeededUser, count: number): Promise<void> {
    const [ownerId, listId] = [owner.id, ids.next<'list'>()];
    await must(new SqlTodoListRepository(this.store).insert({ ownerId, id: listId, name: this.words(2) }));
    await this.todos(owner, count, true, listId);
    const joined = {
      userId: member.id,
      role: 'EDITOR',
      since: 0,
      invitedAt: START,
      acceptedAt: START,
    } as const;
    await must(new SqlMembershipRepository(this.store).save({ ownerId, listId, ...joined }));
  }

  async attempts({ id: ownerId }: SeededUser, count: number): Promise<void> {
    const challenges = Array.from({ length: count }, (_, index) => ({
      ownerId,
      id: ids.next<'challenge'>(),
      ...factorsOf(index % FACTS.length),
      origin: 'ADAPTIVE' as const,
      answered: 1,
      createdAt: START,
    }));
    const attempts = challenges.map(({ id: challengeId, valueA, valueB }) => ({
      ownerId,
      id: ids.next<'attempt'>(),
      challengeId,
      resultAttempt: valueA * valueB,
      solution: valueA * valueB,
      points: 10,
      newBadges: '[]',
      createdAt: START,
    }));
    const weekPoints = 10 * randomInteger(this.random, 1, count);
    const score = {
      ...noScore(ownerId),
      attempts: count,
      correct: count,
      points: 10 * count,
      week: weekOf(Date.now()),
      weekPoints,
    };
    await must(new SqlTable(this.store, ChallengeEntity).insert(challenges));
    await must(new SqlTable(this.store, AttemptEntity).insert(attempts));
    await must(new SqlProgressRepository(this.store).save(score, PRACTISED));
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[randomInteger(this.random, 0, items.length - 1)] as Item;
  }

  private words(count: number): string {
    return Array.from({ length: count }, () => this.pick(WORDS)).join(' ');
  }
}
