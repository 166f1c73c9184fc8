import { Args, Context, ID, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Me } from '../../../platform/graphql/access/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { Cost, IdArg } from '../../../platform/graphql/schema/fields.js';
import { Relation } from '../../../platform/graphql/schema/relation.js';
import type { Actor } from '../../../platform/identity/actor.js';
import { type ListRole, locationOf, TodoAccess, type TodoList, TodoListType } from '../../todos/index.js';
import { MAX_INVITATIONS } from '../membership.js';
import { type Invitation, type ListMember, SharingService } from '../sharing.service.js';
import { InvitationType, ListMemberType, ListRoleEnum } from './sharing.types.js';

const LIST_ID = "The list's id.";

@Resolver(() => TodoListType)
export class SharingResolver {
  private readonly membersByList = new Relation<TodoList, ListMember>(
    (_, lists) => this.service.membersOf(lists),
    (member) => member.listId,
    (list) => list.id,
  );
  private readonly roles = new Relation<TodoList, { list: TodoList; role: ListRole | undefined }>(
    (actor, lists) =>
      this.access
        .permissionsFor(actor, lists)
        .map((permissions) => lists.map((list) => ({ list, role: permissions.roleAt(locationOf(list)) }))),
    ({ list }) => list,
    (list) => list,
  );

  constructor(
    private readonly service: SharingService,
    private readonly access: TodoAccess,
  ) {}

  @Query(() => [InvitationType], { description: 'The invitations that wait for your answer, oldest first.' })
  @Cost({ items: MAX_INVITATIONS })
  invitations(@Me() actor: Actor): Promise<Invitation[]> {
    return unwrap(this.service.invitations(actor));
  }

  @Mutation(() => TodoListType, {
    description: 'Invites a user to a list of yours, or changes their role in it.',
  })
  shareTodoList(
    @Me() actor: Actor,
    @IdArg(LIST_ID) id: string,
    @Args('alias', { description: "The user's alias." }) alias: string,
    @Args('role', { type: () => ListRoleEnum, defaultValue: 'EDITOR', description: 'EDITOR or VIEWER.' })
    role: ListRole,
  ): Promise<TodoList> {
    return unwrap(this.service.share(actor, id, alias, role));
  }

  @Mutation(() => TodoListType, {
    nullable: true,
    description: 'Joins a list and gives it, or declines and gives null.',
  })
  answerInvitation(
    @Me() actor: Actor,
    @IdArg(LIST_ID, 'listId') listId: string,
    @Args('accept', { description: 'Whether to join.' }) accept: boolean,
  ): Promise<TodoList | null> {
    return unwrap(this.service.answer(actor, listId, accept));
  }

  @Mutation(() => ID, {
    description: "Takes a user out of a list of yours, or you out of another's. Gives the list's id.",
  })
  unshareTodoList(
    @Me() actor: Actor,
    @IdArg(LIST_ID) id: string,
    @IdArg("The user's id.", 'userId') userId: string,
  ): Promise<string> {
    return unwrap(this.service.unshare(actor, id, userId));
  }

  @ResolveField(() => ListRoleEnum, { description: 'What you may do with it.' })
  async myRole(@Parent() list: TodoList, @Context() context: RequestContext): Promise<ListRole> {
    // The caller may have been taken out since the list was read.
    return (await this.roles.one(context, list))?.role ?? 'VIEWER';
  }

  @ResolveField(() => [ListMemberType], {
    description: 'Its owner, its members by seniority, and then those who are invited.',
  })
  members(@Parent() list: TodoList, @Context() context: RequestContext): Promise<ListMember[]> {
    return this.membersByList.many(context, list);
  }
}
