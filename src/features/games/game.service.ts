import { Injectable, Optional } from '@nestjs/common';
import { err, errAsync, ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../platform/database/unit-of-work.js';
import type { Feed } from '../../platform/events/feed.js';
import type { Actor, UserId } from '../../platform/identity/actor.js';
import { pagerById, type PageRequest, type PageResult } from '../../platform/paging/paging.js';
import { type Ids, IDS, parseId } from '../../platform/random/ids.js';
import {
  conflict,
  type Conflict,
  invalidField,
  type InvalidInput,
  type LimitExceeded,
  type NotFound,
  type StoreUnavailable,
} from '../../platform/results/errors.js';
import { ensure, found, steps } from '../../platform/results/results.js';
import { type Clock, CLOCK } from '../../platform/time/clock.js';
import { Quota, RECORD_BYTES, UserService } from '../users/index.js';
import { GameEvents } from './game-events.js';
import { type Game, type GameStatus, move, pieceOf, resign, withMoves } from './game.js';
import { GAME_REPOSITORY, type GameRepository } from './game.repository.js';
import { type Piece, toField } from './rules/board.js';
import { type Opponent, OPPONENT, withReply } from './rules/opponent.js';
import type { ComputerLevel } from './rules/strategies.js';

export interface NewGame {
  readonly computer?: ComputerLevel | null;
  readonly opponentAlias?: string | null;
  readonly piece: Piece;
}

type PlayError = NotFound | Conflict | StoreUnavailable;

const pager = pagerById<'game', Game>('games');
const ONE_OPPONENT = invalidField('opponentAlias', 'Give either this or computer, and not both.');
const NOT_YOURSELF = invalidField('opponentAlias', 'You cannot play against yourself.');
const NO_FIELD = invalidField('field', 'Must be a whole number from 1 to 9.');
const MOVED_ON = conflict('The game has changed meanwhile.');

@Injectable()
export class GameService {
  constructor(
    @Inject(GAME_REPOSITORY) private readonly games: GameRepository,
    @Inject(OPPONENT) private readonly opponent: Opponent,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(IDS) private readonly ids: Ids,
    private readonly users: UserService,
    private readonly events: GameEvents,
    // Programs that construct this service themselves may leave out what follows.
    @Optional() private readonly quota?: Quota,
  ) {}

  get(actor: Actor, id: string): ResultAsync<Game, NotFound | StoreUnavailable> {
    return parseId('game', id)
      .asyncAndThen((gameId) => this.games.find(actor.id, gameId))
      .andThen(found('game'));
  }

  page(actor: Actor, status: GameStatus | undefined, request: PageRequest): PageResult<Game> {
    return pager.page(
      request,
      (slice) => this.games.list(actor.id, status, slice),
      () => this.games.count(actor.id, status),
    );
  }

  /** Streams changes to one game, or without an id to all of the actor's games, including new ones. */
  watch(actor: Actor, id?: string | null): ResultAsync<Feed<Game>, NotFound | StoreUnavailable> {
    if (id == null) return okAsync(this.events.watch(actor, undefined));
    return this.get(actor, id).map((game) => this.events.watch(actor, game.id));
  }

  create(
    actor: Actor,
    input: NewGame,
  ): ResultAsync<Game, InvalidInput | NotFound | LimitExceeded | StoreUnavailable> {
    return this.otherPlayer(actor, input).andThen((other) => {
      const [crossId, noughtId] = input.piece === 'CROSS' ? [actor.id, other] : [other, actor.id];
      const game = this.withComputerReply(input.piece, {
        id: this.ids.next(),
        crossId,
        noughtId,
        computer: input.computer ?? null,
        moves: [],
        status: 'ONGOING',
        winner: null,
        createdAt: this.clock.now(),
      });
      // The other player's lock keeps them from being deleted without resigning this game.
      return this.unitOfWork.run(other ?? actor.id, () =>
        (this.quota?.charge(actor.id, RECORD_BYTES) ?? okAsync())
          .andThen(() => this.games.insert(game))
          .andThen(() => this.events.announce(game))
          .map(() => game),
      );
    });
  }

  /** Plays a move and the computer's reply. It reads before it locks, so of two moves at once, one fails. */
  play(actor: Actor, id: string, number: number): ResultAsync<Game, InvalidInput | PlayError> {
    const field = toField(number);
    if (field === undefined) return errAsync(NO_FIELD);
    return this.get(actor, id).andThen((game) => {
      const piece = pieceOf(game, actor.id);
      return move(game, piece, field).asyncAndThen((moved) =>
        this.save(this.withComputerReply(piece, moved), game),
      );
    });
  }

  resign(actor: Actor, id: string): ResultAsync<Game, PlayError> {
    return this.get(actor, id).andThen((game) =>
      resign(game, pieceOf(game, actor.id)).asyncAndThen((resigned) => this.save(resigned, game)),
    );
  }

  private otherPlayer(
    actor: Actor,
    { computer, opponentAlias }: NewGame,
  ): ResultAsync<UserId | null, InvalidInput | NotFound | StoreUnavailable> {
    return steps(this, async function* () {
      if ((computer == null) === (opponentAlias == null)) return err(ONE_OPPONENT);
      if (opponentAlias == null) return ok(null);
      const { id } = yield* this.users.playerByAlias(opponentAlias, 'opponentAlias').andThen(found('user'));
      return id === actor.id ? err(NOT_YOURSELF) : ok(id);
    });
  }

  private withComputerReply(player: Piece, game: Game): Game {
    return game.computer
      ? withMoves(game, withReply(game.moves, player, game.computer, this.opponent))
      : game;
  }

  private save(game: Game, before: Game): ResultAsync<Game, Conflict | StoreUnavailable> {
    return this.unitOfWork.run(game.id, () =>
      this.games
        .update(game, before.moves)
        .andThen((saved) => ensure(saved, MOVED_ON))
        .andThen(() => this.events.announce(game))
        .map(() => game),
    );
  }
}
