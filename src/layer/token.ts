import { Inject as NestInject, type Type } from '@nestjs/common';
import { injectedParameters } from '../peers/nest-metadata.js';
import type { Same } from './types.js';

/** The key to a service in Nest's container. A class is the token of its own instances. */
export type Token<Service> = Type<Service>;

/** Layers also take an abstract class. `Token` does not, so that Nest's `get` stays typed. */
export type AnyToken<Service> = abstract new (...args: never[]) => Service;

/**
 * Makes the token for an interface. At run time it is an empty class, so Nest's own `app.get(CLOCK)` is
 * typed and Nest's messages show the name.
 *
 * @example
 * export const CLOCK = token<Clock>('Clock');
 */
export function token<Service>(name: string): Token<Service> {
  return namedClass(name) as Token<Service>;
}

export function namedClass(name: string): Type {
  return Object.defineProperty(class {}, 'name', { value: name });
}

interface ParameterMustBe<Service> {
  readonly parameterMustBe: Service;
}

/**
 * Nest's `@Inject`, checked: the parameter must have exactly the token's type.
 *
 * @example
 * constructor(@Inject(CLOCK) private readonly clock: Clock) {}
 */
export function Inject<Service>(
  key: AnyToken<Service>,
): <Target extends AnyToken<unknown>, Index extends number>(
  target: Target &
    (Same<ConstructorParameters<Target>[Index], Service> extends true ? unknown : ParameterMustBe<Service>),
  property: undefined,
  index: Index,
) => void {
  return NestInject(key);
}

/** Gives the tokens that Nest would inject into a class's constructor. */
export function constructorTokens(type: Type): (Token<unknown> | undefined)[] {
  const declared = (Reflect.getMetadata('design:paramtypes', type) ?? []) as Type[];
  const injected = injectedParameters(type);
  const count = Math.max(type.length, declared.length, ...injected.map(({ index }) => index + 1));
  return Array.from({ length: count }, (_, position) => {
    const key = injected.find(({ index }) => index === position)?.param ?? declared[position];
    // An interface leaves `Object` as its metadata.
    return typeof key === 'function' && key !== Object ? key : undefined;
  });
}
