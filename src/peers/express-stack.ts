import { requirePrivatePart } from './private-part.js';

/** One middleware or route of an Express application. */
export interface StackEntry<Handler> {
  handle: Handler;
  readonly route?: { readonly path: unknown };
}

/** Express has no public way to tell which routes are taken, or to keep a body parser away from a path. */
export function stackOf<Handler>(express: object): StackEntry<Handler>[] {
  const stack = (express as { router?: { stack?: StackEntry<Handler>[] } }).router?.stack;
  requirePrivatePart(
    Array.isArray(stack) && stack.every(({ handle }) => typeof handle === 'function'),
    'express',
    'app.router.stack',
  );
  return stack;
}
