import { ArgsType, Field, ID, ObjectType } from '@nestjs/graphql';
import { connectionType, PageArgs } from '../../../platform/graphql/schema/connection.types.js';
import { Derived, enumType } from '../../../platform/graphql/schema/fields.js';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';
import type { Notification, NotificationKind } from '../notifications/notification.js';

const NotificationKindEnum = enumType<NotificationKind>('NotificationKind', 'What a notification is about.', {
  REMINDER: 'A todo is due. A test has this kind too.',
  ASSIGNED: 'Someone has assigned you a todo.',
  INVITED: 'Someone has invited you to a list.',
});

@ObjectType('Notification', { registerIn: StrataTypes, description: 'Something that you have been told.' })
export class NotificationType {
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Field(() => NotificationKindEnum, { description: 'What it is about.' })
  kind!: NotificationKind;

  @Field({ description: 'One line, as it was sent.' })
  text!: string;

  @Field({ description: 'Whether you have marked it as read.' })
  @Derived(({ readAt }: Notification) => readAt !== null)
  read!: boolean;

  @Field(() => DateTimeScalar, { description: 'When it was made.' })
  createdAt!: number;
}

export const NotificationConnection = connectionType('Notification', NotificationType);

@ArgsType()
export class NotificationArgs extends PageArgs {
  @Field(() => Boolean, { nullable: true, description: 'Only the unread, or only the read.' })
  unread?: boolean | null;
}
