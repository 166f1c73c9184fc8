import { limitExceeded } from '../../../platform/results/errors.js';
import { formatCount } from '../../../platform/text/validation.js';

/** Room for the most todos in any format that Strata writes. */
export const MAX_FILE_BYTES = 32 * 2 ** 20;
/** For the command's `--large`. A string can't be much longer. */
export const MAX_LARGE_FILE_BYTES = 500 * 2 ** 20;
export const MAX_FILE_TODOS = 50_000;
/** The days that the checks of a file's rare and impossible rules may look at between them. */
export const MAX_FILE_SEARCH_DAYS = 20_000_000;

export const FILE_TOO_LARGE = limitExceeded(
  'importBytes',
  'A file to import may have at most 32 MiB, or 500 MiB with "strata import --large".',
);
export const TOO_MANY_TODOS = limitExceeded(
  'importTodos',
  `A file to import may have at most ${formatCount(MAX_FILE_TODOS)} todos, but for "strata import --large".`,
);
