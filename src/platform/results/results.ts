import { err, type Err, ok, type Result, ResultAsync, safeTry } from 'neverthrow';
import { notFound, type NotFound, type StoreUnavailable } from './errors.js';

/** What every repository method returns. */
export type Stored<Value> = ResultAsync<Value, StoreUnavailable>;

/** @example repository.find(owner, id).andThen(found('todo')) */
export function found(what: string): <Value>(value: Value | undefined) => Result<Value, NotFound> {
  return (value) => (value === undefined ? err(notFound(what)) : ok(value));
}

/** @example yield* ensure(!challenge.answered, conflict('It has been answered.')) */
export function ensure<Error>(condition: boolean, error: Error): Result<void, Error> {
  return condition ? ok() : err(error);
}

/**
 * `andThen(mapping(f))` is `map(f)` for a hot path. neverthrow's asynchronous `map` and `andThrough` make a
 * generator function at each call, and through it V8 keeps the value until the next full garbage collection.
 */
export function mapping<From, To>(convert: (value: From) => To): (value: From) => Result<To, never> {
  return (value) => ok(convert(value));
}

/** One after another, up to the first error. */
export function inTurn<Item, Error>(
  items: Iterable<Item>,
  step: (item: Item) => ResultAsync<unknown, Error>,
): ResultAsync<void, Error> {
  // Most calls on the way of a write have one item, and an async function costs several promises.
  if (Array.isArray(items) && items.length === 1) return step(items[0] as Item).andThen(() => ok());
  const run = async (): Promise<Result<void, Error>> => {
    for (const item of items) {
      const result = await step(item);
      if (result.isErr()) return err(result.error);
    }
    return ok();
  };
  return new ResultAsync(run());
}

type OkOf<Returned> = Returned extends { value: infer Value } ? Value : never;
type ErrorOf<Returned> = Returned extends { error: infer Error } ? Error : never;

/**
 * neverthrow's `safeTry` for a method, with `this` bound. `yield*` unwraps a Result, or stops at its error.
 * @example steps(this, async function* () { const todo = yield* this.get(actor, id); return ok(todo.title); })
 */
export function steps<Self, Failed extends Err<never, unknown>, Returned extends Result<unknown, unknown>>(
  self: Self,
  body: (this: Self) => AsyncGenerator<Failed, Returned>,
): ResultAsync<OkOf<Returned>, ErrorOf<Failed | Returned>> {
  return safeTry(() => body.call(self)) as ResultAsync<OkOf<Returned>, ErrorOf<Failed | Returned>>;
}

/** Work that has been started, or undefined where there is none to do. */
export type Started = ResultAsync<unknown, unknown> | undefined;

export type Values<Parts> = {
  -readonly [Index in keyof Parts]: OkOf<Awaited<Parts[Index]>> | Extract<Parts[Index], undefined>;
};

/**
 * Waits for work that was started at once, so that on PostgreSQL its statements share a round trip. Unlike
 * `ResultAsync.combine` it outlasts a part that throws, so that no other part runs on after the transaction has ended.
 */
export function together<const Parts extends readonly Started[]>(
  parts: Parts,
): ResultAsync<Values<Parts>, ErrorOf<Awaited<Parts[number]>>> {
  const values: unknown[] = [];
  const settled = new Promise<Result<unknown[], unknown>>((resolve, reject) => {
    const failures: unknown[] = [];
    let defect: Error | undefined;
    let waiting = 1;
    const arrive = (): void => {
      if (--waiting > 0) return;
      // Once a statement has failed, PostgreSQL refuses the others too. The failure is the cause to report.
      if (failures.length > 0) resolve(err(failures.find((failure) => failure !== undefined)));
      else if (defect) reject(defect);
      else resolve(ok(values));
    };
    for (const [index, part] of parts.entries()) {
      values.push(undefined);
      if (!part) continue;
      waiting += 1;
      void part.then(
        (result) => {
          if (result.isOk()) values[index] = result.value;
          else failures[index] = result.error;
          arrive();
        },
        (thrown) => {
          defect ??= (thrown as Error | undefined) ?? new Error('A part was rejected without a reason.');
          arrive();
        },
      );
    }
    arrive();
  });
  return new ResultAsync(settled) as ResultAsync<Values<Parts>, ErrorOf<Awaited<Parts[number]>>>;
}
