import { AsyncLocalStorage } from 'node:async_hooks';
import { ResultAsync } from 'neverthrow';
import type { Stored, StoreUnavailable, UnitOfWork } from 'strata-server';
import { emptyTables, type Tables } from './tables.js';

interface Unit {
  readonly tables: Tables;
  readonly effects: (() => void)[];
  isOpen: boolean;
}

/** Units take turns, whatever their lock. Each works on a copy of the tables, which a commit keeps. */
export class MapDatabase implements UnitOfWork {
  private readonly units = new AsyncLocalStorage<Unit>();
  private committed = emptyTables();
  private lastTurn: Promise<unknown> = Promise.resolve();

  run<Value, Error>(
    _lock: string,
    work: () => ResultAsync<Value, Error>,
  ): ResultAsync<Value, Error | StoreUnavailable> {
    if (this.unit) return work();
    const turn = this.lastTurn.then(() => this.transact(work));
    this.lastTurn = turn.catch(() => undefined);
    return new ResultAsync(turn);
  }

  afterCommit(effect: () => void): void {
    if (this.unit) this.unit.effects.push(effect);
    else effect();
  }

  read<Value>(query: (tables: Tables) => Value): Stored<Value> {
    return ResultAsync.fromSafePromise(
      new Promise((resolve) => resolve(query(this.unit?.tables ?? this.committed))),
    );
  }

  write<Value>(change: (tables: Tables) => Value): Stored<Value> {
    return this.run('write', () => this.read(change));
  }

  private get unit() {
    const unit = this.units.getStore();
    return unit?.isOpen ? unit : undefined;
  }

  private async transact<Value, Error>(work: () => ResultAsync<Value, Error>) {
    const unit: Unit = { tables: structuredClone(this.committed), effects: [], isOpen: true };
    const result = await this.units.run(unit, async () => work()).finally(() => (unit.isOpen = false));
    if (result.isOk()) {
      this.committed = unit.tables;
      for (const effect of unit.effects) effect();
    }
    return result;
  }
}
