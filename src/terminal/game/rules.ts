import { play, turnOf } from '../../features/games/rules/board.js';
import { token } from '../../layer/index.js';

/** The same pure rules that the server plays by, as a service. */
export const rules = { play, turnOf };

export type Rules = typeof rules;
export const RULES = token<Rules>('Rules');
