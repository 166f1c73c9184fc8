import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import { sliceById } from '../../../platform/database/memory/slices.js';
import { playersOf, withoutPlayer, type Game, type GameId, type GameStatus } from '../game.js';
import type { GameRepository } from '../game.repository.js';

@Injectable()
export class MemoryGameRepository implements GameRepository {
  private readonly games: MemoryTable<Game>;

  constructor(private readonly store: MemoryStore) {
    this.games = store.table({ keyOf: (game) => game.id });
  }

  find(player: UserId, id: GameId): Stored<Game | undefined> {
    return this.store.read(() => this.games.getMany([id]).find((game) => playersOf(game).includes(player)));
  }

  list(player: UserId, status: GameStatus | undefined, slice: Slice<GameId>): Stored<Game[]> {
    return this.store.read(() => sliceById(this.playedBy(player, status), 'DESC', slice));
  }

  count(player: UserId, status: GameStatus | undefined): Stored<number> {
    return this.store.read(() => this.playedBy(player, status).length);
  }

  insert(game: Game): Stored<unknown> {
    return this.store.write(() => this.games.insert(game));
  }

  update({ id, moves, status, winner }: Game, expectedMoves: Game['moves']): Stored<boolean> {
    return this.store.write(() => {
      const stored = this.games.get(id);
      const isExpected = stored?.status === 'ONGOING' && stored.moves.join() === expectedMoves.join();
      return isExpected && this.games.replace({ ...stored, moves, status, winner });
    });
  }

  removePlayer(player: UserId): Stored<unknown> {
    return this.store.write(() => {
      for (const game of this.playedBy(player)) {
        if (playersOf(game).length === 1) this.games.remove(game);
        else this.games.put(withoutPlayer(game, player));
      }
    });
  }

  private playedBy(player: UserId, status?: GameStatus): Game[] {
    return this.games
      .all()
      .filter((game) => playersOf(game).includes(player) && game.status === (status ?? game.status));
  }
}
