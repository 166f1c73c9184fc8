import type { ResultAsync } from 'neverthrow';

export type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;

type Includes<Union, Member> = true extends (Union extends unknown ? Same<Union, Member> : never)
  ? true
  : false;

/** Keeps the members of `Needs` that `Provides` lacks. Unlike with `Exclude`, a subtype does not count. */
export type Without<Needs, Provides> = Needs extends unknown
  ? Includes<Provides, Needs> extends true
    ? never
    : Needs
  : never;

/** Nothing has this type. It is here to be read in a compile error. */
export interface MissingLayerFor<Service> {
  readonly missingLayerFor: Service;
}

/** Accepts anything when `Missing` is empty, and nothing otherwise. */
export type NothingMissing<Missing> = [Missing] extends [never] ? unknown : MissingLayerFor<Missing>;

export type ServicesOf<Tokens extends readonly unknown[]> = {
  -readonly [Index in keyof Tokens]: Tokens[Index] extends abstract new (...args: never[]) => infer Service
    ? Service
    : never;
};

/** A factory may return the service or a Result of it, directly or in a promise. */
export type Built<Service> = Settled<Service> | PromiseLike<Settled<Service>> | ResultAsync<Service, unknown>;
type Settled<Service> = Service | { readonly value: Service; isOk(): boolean } | Failed<unknown>;

/** Describes an Err by its shape, so that a Result from any copy of neverthrow fits. */
interface Failed<Error> {
  readonly error: Error;
  isErr(): boolean;
}

export type ErrorOf<Returned> = ErrorIn<Awaited<Returned>>;
type ErrorIn<Value> = Value extends Failed<infer Error> ? Error : never;

/** An observer that returns `any`, as a mock or a logger may, adds no error. */
export type ObserverError<Returned> = 0 extends 1 & Returned ? never : ErrorOf<Returned>;
