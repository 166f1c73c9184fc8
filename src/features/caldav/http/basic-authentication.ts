import { isUtf8 } from 'node:buffer';
import { Injectable } from '@nestjs/common';
import { err, errAsync, ok, type ResultAsync } from 'neverthrow';
import { unauthenticated, type Unauthenticated } from '../../../platform/results/errors.js';
import { steps } from '../../../platform/results/results.js';
import { ApiTokenAuthenticator } from '../../api-tokens/index.js';
import { type ThrottleError, ThrottleService } from '../../auth/index.js';
import { aliasKey, UserService } from '../../users/index.js';
import type { DavUser } from './dav-request.js';

const HINT =
  'Sign in with your alias, and an API token as the password. The password of your account is not accepted here.';
const REFUSED = unauthenticated(HINT);

/** Some clients send an alias in Latin-1. It may hold a colon, which a token never does. */
function credentialsIn(authorization: string | undefined): { alias: string; secret: string } | undefined {
  const bytes = Buffer.from(/^Basic +(\S+) *$/i.exec(authorization ?? '')?.[1] ?? '', 'base64');
  const text = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
  const colon = text.lastIndexOf(':');
  return colon < 0 ? undefined : { alias: text.slice(0, colon).trim(), secret: text.slice(colon + 1).trim() };
}

/** Signs in with an alias and an API token. A phone stores its secret, which must be revocable and narrow. */
@Injectable()
export class BasicAuthentication {
  constructor(
    private readonly tokens: ApiTokenAuthenticator,
    private readonly users: UserService,
    private readonly throttle: ThrottleService,
  ) {}

  authenticate(
    authorization: string | undefined,
    address: string,
  ): ResultAsync<DavUser, Unauthenticated | ThrottleError> {
    const given = credentialsIn(authorization);
    if (!given) return errAsync(REFUSED);
    return steps(this, async function* () {
      const caller = yield* this.tokens.authenticate(given.secret);
      const [player] = caller ? yield* this.users.players([caller.id]) : [];
      const user =
        caller && player && aliasKey(player.alias) === aliasKey(given.alias)
          ? { ...caller, alias: player.alias }
          : undefined;
      // Counted apart from passwords, so that a phone with a revoked token doesn't lock its owner out of the web app.
      yield* this.throttle.guess(`caldav ${given.alias}`, address, () => Promise.resolve(user !== undefined));
      return user ? ok(user) : err(REFUSED);
    });
  }
}
