import { Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { okAsync } from 'neverthrow';
import { createHook } from '../hooks/hook.js';
import { Hooks } from '../hooks/hooks.js';
import type { Stored } from '../results/results.js';
import { type Authenticator, AUTHENTICATOR, type Caller } from './authenticator.js';

const NOBODY: Authenticator = { authenticate: () => okAsync(undefined) };

/** Marks a method that authenticates a feature's own tokens, which are those that start with the prefix. */
export const AuthenticatesTokens = createHook<Authenticator['authenticate'], { readonly prefix: string }>();

/** Finds a token's user by asking the module that issued it. Without such a module, no token is valid. */
@Injectable()
export class TokenAuthenticator implements Authenticator {
  private authenticator: Authenticator | undefined;

  constructor(
    private readonly modules: ModuleRef,
    private readonly hooks: Hooks = new Hooks(),
  ) {}

  authenticate(token: string): Stored<Caller | undefined> {
    for (const { run, options } of this.hooks.of(AuthenticatesTokens))
      if (token.startsWith(options.prefix)) return run(token);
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
