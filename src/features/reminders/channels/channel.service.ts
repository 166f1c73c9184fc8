import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import {
  invalidField,
  limitExceeded,
  type InvalidInput,
  type LimitExceeded,
  type StoreUnavailable,
} from '../../../platform/results/errors.js';
import { ensure, steps, type Stored } from '../../../platform/results/results.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../../platform/database/unit-of-work.js';
import { validate } from '../../../platform/text/validation.js';
import { OnPasswordChanged } from '../../auth/index.js';
import { CHANNEL_SETTINGS, type ChannelSettings } from './channel-settings.js';
import {
  channelIdOf,
  MAX_DEVICES,
  subscriptionSchema,
  topicSchema,
  type Channel,
  type PushSubscription,
} from './channel.js';
import { CHANNEL_REPOSITORY, pushKeysIn, type ChannelRepository } from './channel.repository.js';

export interface NotificationChannels {
  readonly pushPublicKey: string;
  readonly pushDevices: number;
  readonly ntfyUrl: string | null;
  readonly ntfyTopic: string | null;
  readonly lastFailure: string | null;
}

type Changed<Error> = ResultAsync<NotificationChannels, Error | StoreUnavailable>;

const NO_NTFY = invalidField('topic', 'This server has no ntfy. An admin can name one in STRATA_NTFY_URL.');
const TOO_MANY = limitExceeded('pushDevices', `A user has at most ${MAX_DEVICES} devices. Remove one first.`);
const ENDED = 'Sending stopped when your password was changed. Add your devices or a new topic again.';

@Injectable()
export class ChannelService {
  constructor(
    @Inject(CHANNEL_REPOSITORY) private readonly channels: ChannelRepository,
    @Inject(CHANNEL_SETTINGS) private readonly settings: ChannelSettings,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
  ) {}

  get(actor: Actor): Stored<NotificationChannels> {
    return steps(this, async function* () {
      return ok({
        pushPublicKey: (yield* pushKeysIn(this.channels)).publicKey,
        pushDevices: (yield* this.ofKind(actor, 'PUSH')).length,
        ntfyUrl: this.settings.ntfyUrl ?? null,
        ntfyTopic: (yield* this.ofKind(actor, 'NTFY'))[0]?.address ?? null,
        lastFailure: yield* this.channels.failure(actor.id),
      });
    });
  }

  /** Subscribes a browser. It serves one user at a time, so its previous user's subscription ends. */
  addPush(actor: Actor, input: PushSubscription): Changed<InvalidInput | LimitExceeded> {
    return this.change(actor, () =>
      steps(this, async function* () {
        const { endpoint, ...keys } = yield* validate(subscriptionSchema(this.settings.pushHosts), input);
        const id = channelIdOf(endpoint);
        yield* this.channels.removeFromAll(id);
        yield* ensure((yield* this.ofKind(actor, 'PUSH')).length < MAX_DEVICES, TOO_MANY);
        return await this.channels.save({ ownerId: actor.id, id, kind: 'PUSH', address: endpoint, ...keys });
      }),
    );
  }

  removePush(actor: Actor, endpoint: string): Changed<never> {
    return this.change(actor, () => this.channels.remove(actor.id, channelIdOf(endpoint)));
  }

  /** Sets the actor's ntfy topic, or turns ntfy off if the topic is null. */
  setNtfyTopic(actor: Actor, given: string | null): Changed<InvalidInput> {
    return this.change(actor, () =>
      steps(this, async function* () {
        const { topic } = yield* validate(topicSchema, { topic: given });
        yield* ensure(topic === null || this.settings.ntfyUrl !== undefined, NO_NTFY);
        for (const { id } of yield* this.ofKind(actor, 'NTFY')) yield* this.channels.remove(actor.id, id);
        yield* this.channels.setFailure(actor.id, null);
        if (topic === null) return ok();
        const id = channelIdOf(topic);
        return await this.channels.save({
          ownerId: actor.id,
          id,
          kind: 'NTFY',
          address: topic,
          p256dh: null,
          auth: null,
        });
      }),
    );
  }

  /** Ends the topic too, since whoever had the old password could read it, or set their own. */
  @OnPasswordChanged()
  endAllOf(user: UserId): Stored<unknown> {
    return this.channels
      .ofUsers([user])
      .andThen((all) =>
        all.length > 0
          ? this.channels.removeAllOf(user).andThen(() => this.channels.setFailure(user, ENDED))
          : ok(),
      );
  }

  private change<Error>(actor: Actor, work: () => ResultAsync<unknown, Error>): Changed<Error> {
    return this.unitOfWork.run(actor.id, work).andThen(() => this.get(actor));
  }

  private ofKind({ id }: Actor, kind: Channel['kind']): Stored<Channel[]> {
    return this.channels.ofUsers([id]).map((all) => all.filter((channel) => channel.kind === kind));
  }
}
