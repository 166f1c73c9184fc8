import type { MigrationInterface } from 'typeorm';
import { Accounts1797724800000 } from '../../../features/users/storage/migrations/1797724800000-accounts.js';
import { Todos1797724801000 } from '../../../features/todos/storage/migrations/1797724801000-todos.js';
import { Challenges1797724802000 } from '../../../features/challenges/storage/migrations/1797724802000-challenges.js';
import { Progress1797724803000 } from '../../../features/challenges/storage/migrations/1797724803000-progress.js';
import { Games1797724804000 } from '../../../features/games/storage/migrations/1797724804000-games.js';

/** A migration that has been released is never edited. */
export const MIGRATIONS: (new () => MigrationInterface)[] = [
  Accounts1797724800000,
  Todos1797724801000,
  Challenges1797724802000,
  Progress1797724803000,
  Games1797724804000,
];
