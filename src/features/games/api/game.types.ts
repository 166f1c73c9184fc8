import { ArgsType, Field, ID, InputType, Int, ObjectType } from '@nestjs/graphql';
import { connectionType, PageArgs } from '../../../platform/graphql/schema/connection.types.js';
import { Derived, enumType } from '../../../platform/graphql/schema/fields.js';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import { turnIn, type Game, type GameStatus } from '../game.js';
import type { NewGame } from '../game.service.js';
import { boardOf, type Piece } from '../rules/board.js';
import type { ComputerLevel } from '../rules/strategies.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';

const PieceEnum = enumType<Piece>('Piece', 'A side in tic-tac-toe.', {
  CROSS: 'X, who starts.',
  NOUGHT: 'O.',
});

const LevelEnum = enumType<ComputerLevel>('ComputerLevel', 'How well the computer plays.', {
  RANDOM: 'Takes any free field.',
  TACTICAL: 'Wins or blocks when it can.',
  PERFECT: 'Never loses, and takes the quickest win.',
});

const StatusEnum = enumType<GameStatus>('GameStatus', 'How a game stands.', {
  ONGOING: 'Someone is to move.',
  WON: 'The winner has three in a row.',
  DRAWN: 'The board is full, and nobody won.',
  RESIGNED: 'The loser gave up, or was deleted.',
});

@ObjectType('Game', {
  registerIn: StrataTypes,
  description: 'A game of tic-tac-toe. Only its players see it.',
})
export class GameType {
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Field(() => [PieceEnum], {
    nullable: 'items',
    description: 'The nine fields, row by row. A free one is null.',
  })
  @Derived((game: Game) => boardOf(game.moves))
  board!: (Piece | null)[];

  @Field(() => LevelEnum, { nullable: true, description: "The computer's level. Null between two users." })
  computer!: ComputerLevel | null;

  @Field(() => PieceEnum, { nullable: true, description: 'Who is to move. Null once it is over.' })
  @Derived(turnIn)
  turn!: Piece | null;

  @Field(() => StatusEnum, { description: 'How it stands.' })
  status!: GameStatus;

  @Field(() => PieceEnum, { nullable: true, description: 'Who won, on the board or by resignation.' })
  winner!: Piece | null;

  @Field(() => [Int], { description: 'The fields that were played, from 1 to 9, in order.' })
  moves!: number[];

  @Field(() => DateTimeScalar, { description: 'When it began.' })
  createdAt!: number;
}

export const GameConnection = connectionType('Game', GameType);

@ArgsType()
export class GamesArgs extends PageArgs {
  @Field(() => StatusEnum, { nullable: true, description: 'Only the games that stand so.' })
  status?: GameStatus | null;
}

@InputType({ description: 'A new game. Give either `computer` or `opponentAlias`.' })
export class CreateGameInput implements NewGame {
  @Field(() => LevelEnum, { nullable: true, description: 'Play the computer, at this level.' })
  computer?: ComputerLevel | null;

  @Field(() => String, { nullable: true, description: 'Play this user.' })
  opponentAlias?: string | null;

  @Field(() => PieceEnum, { defaultValue: 'CROSS', description: 'Your own piece.' })
  piece!: Piece;
}
