import { EntitySchema } from 'typeorm';
import { column, nullable, ownedByUser, primary } from '../../../platform/database/sql/columns.js';
import type { Game } from '../game.js';

export interface GameRow extends Omit<Game, 'moves'> {
  /** The moves are stored as one digit each. */
  readonly moves: string;
}

export const GameEntity = new EntitySchema<GameRow>({
  name: 'games',
  columns: {
    id: primary('id', 'uuid'),
    crossId: nullable('cross_id', 'uuid'),
    noughtId: nullable('nought_id', 'uuid'),
    computer: nullable('computer', 'text'),
    moves: column('moves', 'text'),
    status: column('status', 'text'),
    winner: nullable('winner', 'text'),
    createdAt: column('created_at', 'bigint'),
  },
  indices: [
    { name: 'games_by_cross', columns: ['crossId', 'id'] },
    { name: 'games_by_nought', columns: ['noughtId', 'id'] },
  ],
  foreignKeys: [
    { ...ownedByUser('games_cross', 'crossId'), onDelete: 'SET NULL' },
    { ...ownedByUser('games_nought', 'noughtId'), onDelete: 'SET NULL' },
  ],
});
