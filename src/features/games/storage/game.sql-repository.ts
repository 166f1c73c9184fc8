import { ResultAsync } from 'neverthrow';
import { IsNull } from 'typeorm';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { Game, GameId, GameStatus } from '../game.js';
import type { GameRepository } from '../game.repository.js';
import type { Field } from '../rules/board.js';
import { GameEntity, type GameRow } from './game.entity.js';

const toGame = (row: GameRow): Game => ({ ...row, moves: Array.from(row.moves, Number) as Field[] });

function playedBy(player: UserId): Where {
  return Where.of('(cross_id = ? OR nought_id = ?)', player, player);
}

export class SqlGameRepository implements GameRepository {
  private readonly games: SqlTable<GameRow, Game>;

  constructor(store: SqlStore) {
    this.games = new SqlTable(store, GameEntity, toGame);
  }

  find(player: UserId, id: GameId): Stored<Game | undefined> {
    return this.games.selectOne(playedBy(player).and('id = ?', id));
  }

  /** Reads each seat along its own index, since an OR would have to sort all of the player's games. */
  list(player: UserId, status: GameStatus | undefined, slice: Slice<GameId>): Stored<Game[]> {
    const bySeat = ['cross_id = ?', 'nought_id = ?'].map((seat) =>
      this.games.sliceById(Where.of(seat, player).andIfGiven('status = ?', status), 'DESC', slice),
    );
    return ResultAsync.combine(bySeat).map((rows) =>
      rows
        .flat()
        .sort((a, b) => (a.id < b.id ? 1 : -1))
        .slice(0, slice.limit),
    );
  }

  count(player: UserId, status: GameStatus | undefined): Stored<number> {
    return this.games.count(playedBy(player).andIfGiven('status = ?', status));
  }

  insert(game: Game): Stored<unknown> {
    return this.games.insertOne({ ...game, moves: game.moves.join('') });
  }

  update({ id, moves, status, winner }: Game, expectedMoves: Game['moves']): Stored<boolean> {
    return this.games
      .update(
        { id, status: 'ONGOING', moves: expectedMoves.join('') },
        { moves: moves.join(''), status, winner },
      )
      .map((changed) => changed > 0);
  }

  removePlayer(player: UserId): Stored<unknown> {
    return this.games
      .delete({ crossId: player, noughtId: IsNull() })
      .andThen(() => this.games.delete({ noughtId: player, crossId: IsNull() }))
      .andThen(() => this.games.update({ crossId: player }, { crossId: null }))
      .andThen(() => this.games.update({ noughtId: player }, { noughtId: null }));
  }
}
