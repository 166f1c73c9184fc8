import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../platform/database/unit-of-work.js';
import { accessTopic, EVENT_BUS, type EventBus } from '../../platform/events/event-bus.js';
import type { Actor } from '../../platform/identity/actor.js';
import type { Caller } from '../../platform/identity/authenticator.js';
import { type Ids, IDS, parseId } from '../../platform/random/ids.js';
import {
  type InvalidInput,
  limitExceeded,
  type LimitExceeded,
  type NotFound,
  type StoreUnavailable,
  unauthenticated,
  type Unauthenticated,
} from '../../platform/results/errors.js';
import { ensure, found, steps, type Stored } from '../../platform/results/results.js';
import { validate } from '../../platform/text/validation.js';
import { type Clock, CLOCK } from '../../platform/time/clock.js';
import { hashToken, SESSION_REPOSITORY, type SessionRepository } from '../auth/index.js';
import { USER_REPOSITORY, type UserRepository } from '../users/index.js';
import {
  type ApiToken,
  type ApiTokenId,
  type ApiTokenInput,
  inputSchema,
  isLive,
  MAX_TOKENS,
  newToken,
} from './api-token.js';
import { API_TOKEN_REPOSITORY, type ApiTokenRepository } from './api-token.repository.js';

/** Carries a new token's secret, which the user is shown only once. */
export interface NewApiToken {
  readonly token: string;
  readonly apiToken: ApiToken;
}

const TOO_MANY = limitExceeded('apiTokens', `A user has at most ${MAX_TOKENS} API tokens. Revoke one first.`);

@Injectable()
export class ApiTokenService {
  constructor(
    @Inject(API_TOKEN_REPOSITORY) private readonly tokens: ApiTokenRepository,
    @Inject(USER_REPOSITORY) private readonly users: UserRepository,
    @Inject(SESSION_REPOSITORY) private readonly sessions: SessionRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(EVENT_BUS) private readonly events: EventBus,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(IDS) private readonly ids: Ids,
  ) {}

  /** Lists the actor's tokens that still work, oldest first. */
  all(actor: Actor): Stored<ApiToken[]> {
    return this.users
      .findAccount(actor.id)
      .andThen((account) =>
        this.tokens
          .all(actor.id)
          .map((all) => all.filter((token) => account && isLive(token, account, this.clock.now()))),
      );
  }

  create(
    caller: Caller,
    input: ApiTokenInput,
  ): ResultAsync<NewApiToken, InvalidInput | Unauthenticated | LimitExceeded | StoreUnavailable> {
    const [ownerId, now] = [caller.id, this.clock.now()];
    return this.unitOfWork.run(ownerId, () =>
      steps(this, async function* () {
        const { name, scope, expiresAt = null } = yield* validate(inputSchema(now), input);
        const account = yield* this.users.findAccount(ownerId);
        // A session that a change of password has just ended must not leave a token behind.
        if (!account || !(yield* this.sessions.find(caller.tokenHash))) return err(unauthenticated());
        const stored = yield* this.tokens.all(ownerId);
        const ended = stored.filter((token) => !isLive(token, account, now));
        for (const { id } of ended) yield* this.tokens.remove(ownerId, id);
        yield* ensure(stored.length - ended.length < MAX_TOKENS, TOO_MANY);

        const token = newToken();
        const secrets = { tokenHash: hashToken(token), passwordMark: hashToken(account.passwordHash) };
        const apiToken: ApiToken = {
          ownerId,
          id: this.ids.next(),
          name,
          scope,
          ...secrets,
          createdAt: now,
          expiresAt,
          lastUsedAt: null,
        };
        yield* this.tokens.insert(apiToken);
        return ok({ token, apiToken });
      }),
    );
  }

  /** Deletes a token and closes its WebSockets on every instance. */
  revoke(actor: Actor, id: string): ResultAsync<ApiTokenId, NotFound | StoreUnavailable> {
    return this.unitOfWork.run(actor.id, () =>
      steps(this, async function* () {
        const tokenId = yield* parseId('token', id);
        yield* found('token')((yield* this.tokens.all(actor.id)).find((token) => token.id === tokenId));
        yield* this.tokens.remove(actor.id, tokenId);
        yield* this.events.publish(accessTopic(actor.id), null);
        return ok(tokenId);
      }),
    );
  }
}
