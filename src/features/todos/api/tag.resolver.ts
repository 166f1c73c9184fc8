import { Field, Int, ObjectType, Query, Resolver } from '@nestjs/graphql';
import type { Actor } from '../../../platform/identity/actor.js';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access/access.guard.js';
import { Cost } from '../../../platform/graphql/schema/fields.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import type { TagCount } from '../model/tag-counts.js';
import { TagService } from '../services/tag.service.js';

@ObjectType('TagCount', {
  registerIn: StrataTypes,
  description: 'A tag that is on at least one of your todos.',
})
class TagCountType implements TagCount {
  @Field({ description: 'In its most used spelling.' })
  tag!: string;

  @Field(() => Int, { description: 'How many of its todos are open.' })
  openCount!: number;
}

@Resolver()
@OpenToApiTokens()
export class TagResolver {
  constructor(private readonly service: TagService) {}

  @Query(() => [TagCountType], { description: 'Your tags, by name.' })
  @Cost({ cost: 10_000 })
  tags(@Me() actor: Actor): Promise<TagCount[]> {
    return unwrap(this.service.all(actor));
  }
}
