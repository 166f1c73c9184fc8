import { Args, ID, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { Actor } from '../../../platform/identity/actor.js';
import { Me } from '../../../platform/graphql/access/access.guard.js';
import { Cost, IdArg } from '../../../platform/graphql/schema/fields.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { Address } from '../../../platform/graphql/context.js';
import { ClassService } from '../class.service.js';
import type { PracticeClass } from '../practice-class.js';
import { PracticeClassType, UpdateClassArgs } from './class.types.js';

const ClassIdArg = IdArg("The class's id.");

@Resolver()
export class ClassResolver {
  constructor(private readonly service: ClassService) {}

  @Query(() => [PracticeClassType], { description: 'Those that you teach or are in, oldest first.' })
  @Cost({ items: 2 })
  practiceClasses(@Me() actor: Actor): Promise<PracticeClass[]> {
    return unwrap(this.service.all(actor));
  }

  @Mutation(() => PracticeClassType, { description: 'Makes a class, with you as its teacher.' })
  createPracticeClass(
    @Me() actor: Actor,
    @Args('name', { description: '1 to 100 characters.' }) name: string,
  ): Promise<PracticeClass> {
    return unwrap(this.service.create(actor, name));
  }

  @Mutation(() => PracticeClassType, {
    description: 'Changes a class that you teach. What is left out stays.',
  })
  updatePracticeClass(
    @Me() actor: Actor,
    @Args({ type: () => UpdateClassArgs }) { id, ...changes }: Readonly<UpdateClassArgs>,
  ): Promise<PracticeClass> {
    return unwrap(this.service.update(actor, id, changes));
  }

  @Mutation(() => ID, { description: 'Deletes a class that you teach. Its pupils keep their practice.' })
  deletePracticeClass(@Me() actor: Actor, @ClassIdArg id: string): Promise<string> {
    return unwrap(this.service.remove(actor, id));
  }

  @Mutation(() => PracticeClassType, {
    description: 'Joins a class. Its teacher sees your practice until you leave.',
  })
  joinPracticeClass(
    @Me() actor: Actor,
    @Args('code', { description: 'Case, spaces and dashes do not matter.' }) code: string,
    @Address() address: string,
  ): Promise<PracticeClass> {
    return unwrap(this.service.join(actor, code, address));
  }

  @Mutation(() => ID, { description: "Leaves a class, and gives the class's id." })
  leavePracticeClass(
    @Me() actor: Actor,
    @ClassIdArg id: string,
    @Args('userId', { type: () => ID, nullable: true, description: 'Lets the teacher remove a pupil.' })
    userId?: string | null,
  ): Promise<string> {
    return unwrap(this.service.leave(actor, id, userId));
  }
}
