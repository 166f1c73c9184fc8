const MARKED_METHODS = Symbol('strata:hooks');

/**
 * A decorator for the methods of providers that are to be called at one point of Strata's work. The compiler checks
 * each such method against `Handler`.
 */
export type Hook<Handler, Options = void> = (
  options: Options,
) => <Method extends Handler>(
  prototype: object,
  name: string,
  method: TypedPropertyDescriptor<Method>,
) => void;

export interface MarkedMethod {
  readonly hook: unknown;
  readonly name: string;
  readonly options: unknown;
}

/**
 * Declares a hook. `Hooks` finds the methods that carry it.
 * @example export const OnNoteShared = createHook<(note: Note) => Stored<unknown>>();
 */
export function createHook<Handler extends (...values: never[]) => unknown, Options = void>(): Hook<
  Handler,
  Options
> {
  const hook: Hook<Handler, Options> = (options) => (prototype, name) => {
    const others = markedMethodsOf(prototype).filter((known) => known.hook !== hook || known.name !== name);
    Reflect.defineMetadata(MARKED_METHODS, [...others, { hook, name, options }], prototype);
  };
  return hook;
}

/** Gives the methods of a provider that carry a hook, inherited ones included. */
export function markedMethodsOf(provider: unknown): readonly MarkedMethod[] {
  if (typeof provider !== 'object' || provider === null) return [];
  return (Reflect.getMetadata(MARKED_METHODS, provider) as MarkedMethod[] | undefined) ?? [];
}
