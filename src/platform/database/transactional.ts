import { AsyncLocalStorage } from 'node:async_hooks';
import { ResultAsync, type Result } from 'neverthrow';
import type { StoreUnavailable } from '../results/errors.js';
import type { UnitOfWork } from './unit-of-work.js';

export type Work<Connection, Value, Error> = (
  connection: Connection,
) => ResultAsync<Value, Error> | Promise<Result<Value, Error>>;

interface Unit<Connection> {
  /** This is cleared when the unit ends, so that work left running can't reach into the next transaction. */
  connection: Connection | undefined;
  readonly effects: (() => void)[];
}

/** Lets code inside a unit of work find the open transaction without passing it. Every store extends it. */
export abstract class Transactional<Connection> implements UnitOfWork {
  private readonly units = new AsyncLocalStorage<Unit<Connection>>();
  private openUnits = 0;

  /** Commits if the work gives Ok, and otherwise rolls back. Settles only after that. */
  protected abstract transact<Value, Error>(
    work: Work<Connection, Value, Error>,
  ): Promise<Result<Value, Error | StoreUnavailable>>;

  /** Takes the named lock until the transaction ends. A store with a single writer leaves it out. */
  protected lock?(connection: Connection, key: string): ResultAsync<unknown, StoreUnavailable>;

  run<Value, Error>(
    lock: string,
    work: () => ResultAsync<Value, Error>,
  ): ResultAsync<Value, Error | StoreUnavailable> {
    return this.inUnit<Value, Error | StoreUnavailable>(
      (connection) => this.lock?.(connection, lock).andThen(work) ?? work(),
    );
  }

  afterCommit(effect: () => void): void {
    const unit = this.units.getStore();
    if (unit?.connection === undefined) effect();
    else unit.effects.push(effect);
  }

  /** Gives the connection of the unit of work that the caller is in, if any. */
  protected get current(): Connection | undefined {
    return this.units.getStore()?.connection;
  }

  /** Joins the caller's unit, or opens one. */
  protected inUnit<Value, Error>(
    work: Work<Connection, Value, Error>,
  ): ResultAsync<Value, Error | StoreUnavailable> {
    const joined = this.current;
    const started = joined === undefined ? this.openUnit(work) : work(joined);
    return started instanceof ResultAsync ? started : new ResultAsync(started);
  }

  private async openUnit<Value, Error>(
    work: Work<Connection, Value, Error>,
  ): Promise<Result<Value, Error | StoreUnavailable>> {
    const effects: (() => void)[] = [];
    const result = await this.transact(async (connection) => {
      const unit: Unit<Connection> = { connection, effects };
      this.openUnits += 1;
      try {
        return await this.units.run(unit, () => work(connection));
      } finally {
        unit.connection = undefined;
        // Before Node 24, every promise in the process pays for the storage while it is enabled.
        if (--this.openUnits === 0) this.units.disable();
      }
    });
    if (result.isOk()) for (const effect of effects) effect();
    return result;
  }
}
