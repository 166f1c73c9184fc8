import { Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { okAsync } from 'neverthrow';
import { AUTHENTICATOR, type Authenticator, type Caller } from '../core/authenticator.js';
import type { Stored } from '../core/results.js';

const NOBODY: Authenticator = { authenticate: () => okAsync(undefined) };

/** Asks whichever module provides the authenticator. Without one, no token is valid. */
@Injectable()
export class Callers implements Authenticator {
  private authenticator: Authenticator | undefined;

  constructor(private readonly modules: ModuleRef) {}

  authenticate(token: string): Stored<Caller | undefined> {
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
