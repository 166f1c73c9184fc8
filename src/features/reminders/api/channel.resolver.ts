import { Args, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { Actor } from '../../../platform/identity/actor.js';
import { Me } from '../../../platform/graphql/access/access.guard.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { ChannelService, type NotificationChannels } from '../channels/channel.service.js';
import { NotificationChannelsType, PushSubscriptionInput } from './channel.types.js';

@Resolver(() => NotificationChannelsType)
export class ChannelResolver {
  constructor(private readonly service: ChannelService) {}

  @Query(() => NotificationChannelsType, { description: 'Where your notifications are sent.' })
  notificationChannels(@Me() actor: Actor): Promise<NotificationChannels> {
    return unwrap(this.service.get(actor));
  }

  @Mutation(() => NotificationChannelsType, {
    description: "Sends your notifications to a browser too, and no longer anyone else's. You may have 20.",
  })
  addPushSubscription(
    @Me() actor: Actor,
    @Args('input', { type: () => PushSubscriptionInput, description: 'The subscription.' })
    input: Readonly<PushSubscriptionInput>,
  ): Promise<NotificationChannels> {
    return unwrap(this.service.addPush(actor, input));
  }

  @Mutation(() => NotificationChannelsType, { description: 'Stops sending to a browser.' })
  removePushSubscription(
    @Me() actor: Actor,
    @Args('endpoint', { description: "The subscription's address." }) endpoint: string,
  ): Promise<NotificationChannels> {
    return unwrap(this.service.removePush(actor, endpoint));
  }

  @Mutation(() => NotificationChannelsType, {
    description: "Sends your notifications to a topic on the admin's ntfy server.",
  })
  setNtfyTopic(
    @Me() actor: Actor,
    @Args('topic', {
      type: () => String,
      nullable: true,
      description: 'Up to 64 letters, digits, - or _, and hard to guess. None turns ntfy off.',
    })
    topic?: string | null,
  ): Promise<NotificationChannels> {
    return unwrap(this.service.setNtfyTopic(actor, topic ?? null));
  }
}
