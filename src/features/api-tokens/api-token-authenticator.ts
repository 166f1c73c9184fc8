import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import type { Authenticator, Caller } from '../../platform/identity/authenticator.js';
import { AuthenticatesTokens } from '../../platform/identity/token-authenticator.js';
import { type Logger, LOGGER } from '../../platform/observability/logger.js';
import { steps, type Stored } from '../../platform/results/results.js';
import { type Clock, CLOCK, type Instant } from '../../platform/time/clock.js';
import { USER_REPOSITORY, type UserRepository } from '../users/index.js';
import { type ApiToken, type ApiTokenId, digest, isLive, TOKEN_PREFIX } from './api-token.js';
import { API_TOKEN_REPOSITORY, type ApiTokenRepository } from './api-token.repository.js';

/** A use is noted at most this often, so that a read stays a read. */
const NOTE_EVERY_MS = 10 * 60_000;

@Injectable()
export class ApiTokenAuthenticator implements Authenticator {
  private readonly noting = new Set<ApiTokenId>();

  constructor(
    @Inject(API_TOKEN_REPOSITORY) private readonly tokens: ApiTokenRepository,
    @Inject(USER_REPOSITORY) private readonly users: UserRepository,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @AuthenticatesTokens({ prefix: TOKEN_PREFIX })
  authenticate(secret: string): Stored<Caller | undefined> {
    return steps(this, async function* () {
      const token = yield* this.tokens.findByHash(digest(secret));
      const account = token && (yield* this.users.findAccount(token.ownerId));
      const now = this.clock.now();
      if (!token || !account || !isLive(token, account, now)) return ok(undefined);
      if (now - (token.lastUsedAt ?? -Infinity) >= NOTE_EVERY_MS) void this.noteUse(token, now);
      const { id, timeZone } = account.user;
      const only = token.scope === 'READ_TODOS' ? 'read' : 'write';
      return ok<Caller>({
        id,
        role: 'MEMBER',
        timeZone,
        tokenHash: token.tokenHash,
        expiresAt: token.expiresAt ?? Infinity,
        only,
      });
    });
  }

  /** The request neither waits for this nor fails with it: it may be a read while the disk is full. */
  private async noteUse({ ownerId, id }: ApiToken, now: Instant): Promise<void> {
    if (this.noting.has(id)) return;
    this.noting.add(id);
    try {
      const noted = await this.tokens.markUsed(ownerId, id, now);
      if (noted.isErr()) throw noted.error.cause;
    } catch (error) {
      this.logger.warn({ error }, 'Could not note the use of an API token');
    } finally {
      this.noting.delete(id);
    }
  }
}
