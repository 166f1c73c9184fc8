import { Injectable } from '@nestjs/common';
import { Inject } from '../../layer/index.js';
import type { UserId } from '../../platform/identity/actor.js';
import { steps, type Stored } from '../../platform/results/results.js';
import { OnUserDeleted } from '../users/index.js';
import { GameEvents } from './game-events.js';
import { pieceOf, resign, withoutPlayer } from './game.js';
import { GAME_REPOSITORY, type GameRepository } from './game.repository.js';

const BATCH = 200;

/** Resigns the open games of a user who is being deleted. The other players keep those games. */
@Injectable()
export class GameCleanup {
  constructor(
    @Inject(GAME_REPOSITORY) private readonly games: GameRepository,
    private readonly events: GameEvents,
  ) {}

  @OnUserDeleted()
  resignAllOf(player: UserId): Stored<unknown> {
    return steps(this, async function* () {
      for (;;) {
        const open = yield* this.games.list(player, 'ONGOING', { limit: BATCH });
        if (open.length === 0) return await this.games.removePlayer(player);
        // If the other player has just moved, the update misses, and the game is listed again.
        for (const game of open) {
          const resigned = resign(game, pieceOf(game, player)).unwrapOr(game);
          if (yield* this.games.update(resigned, game.moves))
            yield* this.events.announce(withoutPlayer(resigned, player));
        }
      }
    });
  }
}
