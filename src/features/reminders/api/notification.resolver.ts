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
import { eventItself } from '../../../platform/graphql/schema/fields.js';
import { type Related, Relation } from '../../../platform/graphql/schema/relation.js';
import type { Actor } from '../../../platform/identity/actor.js';
import type { Page } from '../../../platform/paging/paging.js';
import { type Todo, type TodoId, TodoQueryService, TodoType } from '../../todos/index.js';
import type { Notification } from '../notifications/notification.js';
import { NotificationService } from '../notifications/notification.service.js';
import { NotificationArgs, NotificationConnection, NotificationType } from './notification.types.js';

@Resolver(() => NotificationType)
export class NotificationResolver {
  private readonly todos = Relation.byId((actor, ids: readonly TodoId[], allowance) =>
    this.queries.findMany(actor, ids, allowance),
  );

  constructor(
    private readonly service: NotificationService,
    private readonly queries: TodoQueryService,
  ) {}

  @Query(() => NotificationConnection, { description: 'Your notifications, newest first.' })
  notifications(
    @Me() actor: Actor,
    @Args({ type: () => NotificationArgs }) request: Readonly<NotificationArgs>,
  ): Promise<Page<Notification>> {
    return unwrap(this.service.page(actor, request));
  }

  @Mutation(() => Int, { description: 'Marks notifications as read, and gives how many were unread.' })
  markNotificationsRead(
    @Me() actor: Actor,
    @Args('ids', { type: () => [ID], nullable: true, description: 'The default is all of yours.' })
    ids?: string[] | null,
  ): Promise<number> {
    return unwrap(this.service.markRead(actor, ids));
  }

  @Mutation(() => NotificationType, {
    description: 'Sends you a notification on all your channels, and clears their last failure.',
  })
  sendTestNotification(@Me() actor: Actor): Promise<Notification> {
    return unwrap(this.service.sendTest(actor));
  }

  @Subscription(() => NotificationType, {
    resolve: eventItself,
    description: 'Each new notification of yours.',
  })
  notificationAdded(@Me() actor: Actor): AsyncIterable<Notification> {
    return this.service.watch(actor);
  }

  @ResolveField(() => TodoType, {
    nullable: true,
    description: 'The todo that it is about, while you can see that.',
  })
  todo(@Parent() notification: Notification, @Context() context: RequestContext): Related<Todo> {
    return this.todos.one(context, notification.todoId);
  }
}
