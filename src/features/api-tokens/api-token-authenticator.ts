import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import type { Authenticator, Caller } from '../../platform/identity/authenticator.js';
import { AuthenticatesTokens } from '../../platform/identity/token-authenticator.js';
import { type Logger, LOGGER } from '../../platform/observability/logger.js';
import { steps, type Stored } from '../../platform/results/results.js';
import { type Clock, CLOCK, type Instant } from '../../platform/time/clock.js';
import { hashToken } from '../auth/index.js';
import { USER_REPOSITORY, type UserRepository } from '../users/index.js';
import { type ApiToken, type ApiTokenId, isLive, TOKEN_PREFIX } from './api-token.js';
import { API_TOKEN_REPOSITORY, type ApiTokenRepository } from './api-token.repository.js';

/** A token's last use is stored at most this often, so that most reads write nothing. */
const RECORD_USE_EVERY_MS = 10 * 60_000;

@Injectable()
export class ApiTokenAuthenticator implements Authenticator {
  private readonly recording = new Set<ApiTokenId>();

  constructor(
    @Inject(API_TOKEN_REPOSITORY) private readonly tokens: ApiTokenRepository,
    @Inject(USER_REPOSITORY) private readonly users: UserRepository,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @AuthenticatesTokens({ prefix: TOKEN_PREFIX })
  authenticate(secret: string): Stored<Caller | undefined> {
    return steps(this, async function* () {
      const token = yield* this.tokens.findByHash(hashToken(secret));
      const account = token && (yield* this.users.findAccount(token.ownerId));
      const now = this.clock.now();
      if (!token || !account || !isLive(token, account, now)) return ok(undefined);
      if (now - (token.lastUsedAt ?? -Infinity) >= RECORD_USE_EVERY_MS) void this.recordUse(token, now);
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

  /** Stores the last use. The request neither waits nor fails with it, so reads work on a full disk. */
  private async recordUse({ ownerId, id }: ApiToken, now: Instant): Promise<void> {
    if (this.recording.has(id)) return;
    this.recording.add(id);
    try {
      const recorded = await this.tokens.markUsed(ownerId, id, now);
      if (recorded.isErr()) throw recorded.error.cause;
    } catch (error) {
      this.logger.warn({ error }, 'Could not note the use of an API token');
    } finally {
      this.recording.delete(id);
    }
  }
}
