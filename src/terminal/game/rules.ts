import { play, turnOf } from '../../features/games/rules/board.js';
import { token } from '../../layer/index.js';

/** Offers the server's own pure rules as a service. */
export const rules = { play, turnOf };

export type Rules = typeof rules;
export const RULES = token<Rules>('Rules');
