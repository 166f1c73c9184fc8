import { limitExceeded } from '../../../platform/core/errors.js';
import { formatCount } from '../../../platform/core/validation.js';

export const MAX_FILE_BYTES = 10 * 2 ** 20;
export const MAX_FILE_TODOS = 50_000;
/** The days that the checks of a file's rare and impossible rules may look at between them. */
export const MAX_FILE_SEARCH_DAYS = 20_000_000;

export const FILE_TOO_LARGE = limitExceeded('importBytes', 'A file to import may have at most 10 MiB.');
export const TOO_MANY_TODOS = limitExceeded(
  'importTodos',
  `A file to import may have at most ${formatCount(MAX_FILE_TODOS)} todos.`,
);
