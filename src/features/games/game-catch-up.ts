import { Injectable } from '@nestjs/common';
import { Inject } from '../../layer/index.js';
import type { Stored } from '../../platform/results/results.js';
import { OnFeatureReturned } from '../users/index.js';
import { ABANDONED_GAME_REPOSITORY, type AbandonedGameRepository } from './abandoned-game.repository.js';

const BATCH = 500;

/** Resigns the games of users who were deleted while games were left out. */
@Injectable()
export class GameCatchUp {
  constructor(@Inject(ABANDONED_GAME_REPOSITORY) private readonly games: AbandonedGameRepository) {}

  @OnFeatureReturned('games')
  settleAbandoned(): Stored<string | undefined> {
    return this.games.settle(BATCH).map((settled) => (settled < BATCH ? undefined : 'more'));
  }
}
