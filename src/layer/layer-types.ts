import type { Type } from '@nestjs/common';
import type { SuppliedByLayer } from './interruption.js';
import type { AnyToken } from './token.js';
import type { NothingMissing, ServicesOf, Without } from './types.js';

export type Tokens = readonly AnyToken<unknown>[];

/** Gives the services that a factory with these tokens needs from other layers. */
export type Needed<Keys extends Tokens> = NeededFor<Keys[number]>;
type NeededFor<Key> = Key extends SuppliedByLayer ? never : ServicesOf<[Key]>[number];

/** Describes Layer by its shape, because layer.ts imports this file. */
interface LayerShape<Needs, Error, Provides> {
  readonly types?: (provides: Provides) => [Needs, Error];
  toMermaid(): string;
}

/** A class stands for `Layer.fromClass` of it, as in a Nest module's `providers`. */
export type Part = LayerShape<unknown, unknown, never> | Type;

// Layer is tested before Type, as a module class may also be a layer.
export type NeedsOf<P> =
  P extends LayerShape<infer Needs, unknown, never>
    ? Needs
    : P extends Type
      ? ConstructorParameters<P>[number]
      : never;
export type ErrorsOf<P> = P extends LayerShape<unknown, infer Error, never> ? Error : never;
export type ProvidesOf<P> =
  P extends LayerShape<unknown, unknown, infer Provides>
    ? Provides
    : P extends Type<infer Service>
      ? Service
      : never;

export type Unmet<P> = Without<NeedsOf<P>, ProvidesOf<P>>;
export type Among<Service, Provides> = AnyToken<Service> & NothingMissing<Without<Service, Provides>>;
