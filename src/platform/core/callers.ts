import { Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { okAsync } from 'neverthrow';
import { AUTHENTICATOR, type Authenticator, type Caller } from './authenticator.js';
import type { Stored } from './results.js';

const NOBODY: Authenticator = { authenticate: () => okAsync(undefined) };

/** Asks whichever module provides the authenticator. Without one, no token is valid. */
@Injectable()
export class Callers implements Authenticator {
  private authenticator: Authenticator | undefined;
  private readonly byPrefix = new Map<string, Authenticator>();

  constructor(private readonly modules: ModuleRef) {}

  /** For a feature with tokens of its own. Those that start with the prefix go to its authenticator. */
  register(prefix: string, authenticator: Authenticator): void {
    this.byPrefix.set(prefix, authenticator);
  }

  authenticate(token: string): Stored<Caller | undefined> {
    for (const [prefix, own] of this.byPrefix) if (token.startsWith(prefix)) return own.authenticate(token);
    return (this.authenticator ??= this.find()).authenticate(token);
  }

  private find(): Authenticator {
    try {
      return this.modules.get(AUTHENTICATOR, { strict: false });
    } catch {
      return NOBODY;
    }
  }
}
