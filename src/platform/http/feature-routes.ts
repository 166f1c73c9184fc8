import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import { createHook } from '../hooks/hook.js';
import { Hooks } from '../hooks/hooks.js';
import type { Caller } from '../identity/authenticator.js';
import type { RateLimited } from '../results/errors.js';
import type { Route } from './route.js';

/** Tells a feature's routes where Strata is served, and lets them share its rate limit. */
export interface Site {
  /** Routes are mounted under this path, which is empty or starts with a slash. */
  readonly base: string;
  /** Clients write the base like this, with a proxy's sub-path in front. */
  readonly publicBase: string;
  addressOf(request: IncomingMessage): string;
  /** Counts a request against the general rate limit, and gives the refusal if it is past that. */
  count(caller: Caller | undefined, address: string): RateLimited | undefined;
}

/**
 * Marks a method that gives a feature's routes for a protocol other than GraphQL. They get no CORS,
 * and do their own authentication.
 */
export const ProvidesRoutes = createHook<(site: Site) => Route[]>();

@Injectable()
export class FeatureRoutes {
  constructor(private readonly hooks: Hooks = new Hooks()) {}

  on(site: Site): Route[] {
    return this.hooks.of(ProvidesRoutes).flatMap(({ run }) => run(site));
  }
}
