import { ACCOUNTS } from './operations/accounts.js';
import { GAMES } from './operations/games.js';
import { PRACTICE } from './operations/practice.js';
import { REMINDERS } from './operations/reminders.js';
import { TODOS } from './operations/todos.js';
export const OPERATIONS = { ...ACCOUNTS, ...TODOS, ...REMINDERS, ...PRACTICE, ...GAMES };
