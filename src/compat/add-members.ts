import type { Hook } from '../platform/hooks/hook.js';
import type { Hooks } from '../platform/hooks/hooks.js';

/**
 * Gives a class back the released members that it no longer has. They are written in a subclass, and copied from
 * there, so that the class stays the very token that Strata injects. A `declare module` block gives them their types.
 */
export function addMembers(subclass: { readonly prototype: object }): void {
  const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(subclass.prototype);
  Reflect.deleteProperty(members, 'constructor');
  Object.defineProperties(Object.getPrototypeOf(subclass.prototype), members);
}

/** Has a function called at a hook, as if it were a provider's method that carries the hook's decorator. */
export function addHandler<Handler, Options>(
  hooks: Hooks,
  hook: Hook<Handler, Options>,
  options: Options,
  run: Handler,
): void {
  const provider = { run };
  hook(options)(provider, 'run', { value: run });
  hooks.include(provider);
}
