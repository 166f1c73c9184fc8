import { Field, InputType, Int, ObjectType } from '@nestjs/graphql';
import { Secret } from '../../../platform/graphql/schema/fields.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';

@ObjectType('NotificationChannels', {
  registerIn: StrataTypes,
  description: 'Where your notifications are sent.',
})
export class NotificationChannelsType {
  @Field({ description: "The `applicationServerKey` for a browser's `pushManager.subscribe`, in base64url." })
  pushPublicKey!: string;

  @Field(() => Int, { description: 'How many browsers get them by Web Push.' })
  pushDevices!: number;

  @Field(() => String, { nullable: true, description: 'The ntfy server, if the admin has named one.' })
  ntfyUrl!: string | null;

  @Field(() => String, { nullable: true, description: 'Your topic there. Whoever knows it can read along.' })
  @Secret()
  ntfyTopic!: string | null;

  @Field(() => String, { nullable: true, description: 'When and why a delivery last failed.' })
  lastFailure!: string | null;
}

@InputType({ description: "A browser's push subscription, as its `toJSON` gives it." })
export class PushSubscriptionInput {
  @Field({ description: "The address at the browser's push service." })
  endpoint!: string;

  @Field({ description: "The browser's public key, in Base64." })
  p256dh!: string;

  @Field({ description: "The browser's secret, in Base64." })
  auth!: string;
}
