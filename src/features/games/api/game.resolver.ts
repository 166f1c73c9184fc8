import {
  Args,
  Context,
  ID,
  Int,
  Mutation,
  Parent,
  Query,
  ResolveField,
  Resolver,
  Subscription,
} from '@nestjs/graphql';
import { Me } from '../../../platform/graphql/access/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { eventItself, IdArg } from '../../../platform/graphql/schema/fields.js';
import type { Related, Relation } from '../../../platform/graphql/schema/relation.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import type { Page } from '../../../platform/paging/paging.js';
import { type Player, playerRelation, PlayerType, UserService } from '../../users/index.js';
import type { Game } from '../game.js';
import { GameService } from '../game.service.js';
import { CreateGameInput, GameConnection, GamesArgs, GameType } from './game.types.js';

const GAME_ID = "The game's id.";

@Resolver(() => GameType)
export class GameResolver {
  private readonly players: Relation<UserId, Player>;

  constructor(
    private readonly service: GameService,
    users: UserService,
  ) {
    this.players = playerRelation(users);
  }

  @Query(() => GameType, { nullable: true, description: 'One of your games.' })
  game(@Me() actor: Actor, @IdArg(GAME_ID) id: string): Promise<Game> {
    return unwrap(this.service.get(actor, id));
  }

  @Query(() => GameConnection, { description: 'Your games, newest first.' })
  games(@Me() actor: Actor, @Args({ type: () => GamesArgs }) args: Readonly<GamesArgs>): Promise<Page<Game>> {
    return unwrap(this.service.page(actor, args.status ?? undefined, args));
  }

  @Mutation(() => GameType, { description: 'Starts a game. If the computer is to start, it has moved.' })
  createGame(
    @Me() actor: Actor,
    @Args('input', { type: () => CreateGameInput, description: 'Against whom.' })
    input: Readonly<CreateGameInput>,
  ): Promise<Game> {
    return unwrap(this.service.create(actor, input));
  }

  @Mutation(() => GameType, {
    description:
      "Places your piece, and the computer's reply. A taken field, a move out of turn or a finished game is a CONFLICT.",
  })
  playMove(
    @Me() actor: Actor,
    @IdArg(GAME_ID, 'gameId') gameId: string,
    @Args('field', { type: () => Int, description: 'From 1 to 9, row by row.' }) field: number,
  ): Promise<Game> {
    return unwrap(this.service.play(actor, gameId, field));
  }

  @Mutation(() => GameType, { description: 'Gives up a game that is still on.' })
  resignGame(@Me() actor: Actor, @IdArg(GAME_ID) id: string): Promise<Game> {
    return unwrap(this.service.resign(actor, id));
  }

  @Subscription(() => GameType, {
    resolve: eventItself,
    description: 'A game of yours, after each change to it.',
  })
  gameChanged(
    @Me() actor: Actor,
    @Args('id', {
      type: () => ID,
      nullable: true,
      description: 'Only this game. Without it: all, new ones too.',
    })
    id?: string | null,
  ): Promise<AsyncIterable<Game>> {
    return unwrap(this.service.watch(actor, id));
  }

  @ResolveField(() => PlayerType, {
    nullable: true,
    description: 'Who plays X. Null for the computer or a deleted user.',
  })
  cross(@Parent() game: Game, @Context() context: RequestContext): Related<Player> {
    return this.players.one(context, game.crossId);
  }

  @ResolveField(() => PlayerType, {
    nullable: true,
    description: 'Who plays O. Null for the computer or a deleted user.',
  })
  nought(@Parent() game: Game, @Context() context: RequestContext): Related<Player> {
    return this.players.one(context, game.noughtId);
  }
}
