import type { IncomingMessage } from 'node:http';
import type { Caller } from '../core/authenticator.js';
import type { RateLimited } from '../core/errors.js';
import type { Route } from './route.js';

/** Where Strata is served, and what its routes have in common. */
export interface Site {
  /** What routes are mounted under. It is empty, or starts with a slash. */
  readonly base: string;
  /** The same as a client writes it, with a proxy's sub-path. */
  readonly publicBase: string;
  addressOf(request: IncomingMessage): string;
  /** Counts a request against the general rate limit, and gives the refusal if it is past that. */
  count(caller: Caller | undefined, address: string): RateLimited | undefined;
}

/** For a feature that speaks another protocol than GraphQL. Its routes get no CORS, and do their own authentication. */
export class FeatureRoutes {
  private readonly makers: ((site: Site) => Route[])[] = [];

  /** Call it in a constructor, so that it comes before the server starts. */
  add(make: (site: Site) => Route[]): void {
    this.makers.push(make);
  }

  on(site: Site): Route[] {
    return this.makers.flatMap((make) => make(site));
  }
}
