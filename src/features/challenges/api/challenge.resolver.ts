import { Args, ID, Int, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { Actor } from '../../../platform/identity/actor.js';
import type { Page } from '../../../platform/paging/paging.js';
import { Me } from '../../../platform/graphql/access/access.guard.js';
import { IdArg } from '../../../platform/graphql/schema/fields.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import type { Challenge } from '../challenge.js';
import { ChallengeService } from '../challenge.service.js';
import {
  ChallengeConnection,
  ChallengesArgs,
  ChallengeType,
  CreateChallengeInput,
  DifficultyEnum,
  UpdateChallengeInput,
} from './challenge.types.js';
import type { Difficulty } from '../model/selector.js';

const ChallengeIdArg = IdArg("The challenge's id.");

@Resolver(() => ChallengeType)
export class ChallengeResolver {
  constructor(private readonly service: ChallengeService) {}

  @Query(() => ChallengeType, { nullable: true, description: 'One of your challenges.' })
  challenge(@Me() actor: Actor, @ChallengeIdArg id: string): Promise<Challenge> {
    return unwrap(this.service.get(actor, id));
  }

  @Query(() => ChallengeConnection, { description: 'Your challenges, newest first.' })
  challenges(
    @Me() actor: Actor,
    @Args({ type: () => ChallengesArgs }) args: Readonly<ChallengesArgs>,
  ): Promise<Page<Challenge>> {
    return unwrap(this.service.page(actor, args.answered ?? undefined, args));
  }

  @Mutation(() => ChallengeType, { description: 'Sets you a challenge with two random factors.' })
  randomChallenge(
    @Me() actor: Actor,
    @Args('min', { type: () => Int, defaultValue: 1, description: 'The least factor, from 0.' }) min: number,
    @Args('max', { type: () => Int, defaultValue: 9, description: 'The greatest factor, up to 999.' })
    max: number,
  ): Promise<Challenge> {
    return unwrap(this.service.createRandom(actor, min, max));
  }

  @Mutation(() => ChallengeType, {
    description: 'Sets you the fact, from 1×1 to 12×12, that is best to practise now.',
  })
  nextChallenge(
    @Me() actor: Actor,
    @Args('difficulty', {
      type: () => DifficultyEnum,
      defaultValue: 'MEDIUM',
      description: 'How hard to make it.',
    })
    difficulty: Difficulty,
    @Args('tables', {
      type: () => [Int],
      nullable: true,
      description:
        'From 1 to 12: one of them is a factor. Empty for all. The default is those that your classes have set.',
    })
    tables?: readonly number[] | null,
  ): Promise<Challenge> {
    return unwrap(
      tables
        ? this.service.createNextIn(actor, difficulty, tables)
        : this.service.createNext(actor, difficulty),
    );
  }

  @Mutation(() => ChallengeType, { description: 'Sets a custom challenge, which earns no points.' })
  createChallenge(
    @Me() actor: Actor,
    @Args('input', { type: () => CreateChallengeInput, description: 'The new challenge.' })
    input: Readonly<CreateChallengeInput>,
  ): Promise<Challenge> {
    return unwrap(this.service.create(actor, input));
  }

  @Mutation(() => ChallengeType, {
    description: 'Changes an unanswered custom challenge. Any other is a CONFLICT.',
  })
  updateChallenge(
    @Me() actor: Actor,
    @ChallengeIdArg id: string,
    @Args('input', { type: () => UpdateChallengeInput, description: 'What to change.' })
    input: Readonly<UpdateChallengeInput>,
  ): Promise<Challenge> {
    return unwrap(this.service.update(actor, id, input));
  }

  @Mutation(() => ID, { description: 'Deletes an unanswered challenge. An answered one is a CONFLICT.' })
  deleteChallenge(@Me() actor: Actor, @ChallengeIdArg id: string): Promise<string> {
    return unwrap(this.service.remove(actor, id));
  }
}
