import { errAsync, type ResultAsync } from 'neverthrow';
import type { LimitExceeded, RateLimited } from '../../results/errors.js';
import type { ReadAllowance, Weight } from '../../paging/read-allowance.js';
import { PROCESS_BUDGET, type HeapBudget } from './heap-budget.js';
import { checkLimit, exceeded } from './limits.js';

export type ReadRefusal = LimitExceeded | RateLimited;

/** An ordinary page stays below this, and so never waits, however busy the server is. */
const FREE_BYTES = 2 ** 17;
/** An operation that holds more than this is heavy, and must wait for its turn. */
const LIGHT_BYTES = 2 ** 20;
/** One field takes about this much memory while a reply is built. */
const FIELD_BYTES = 50;

function checkWeight({ count, bytes }: Weight): LimitExceeded | undefined {
  return checkLimit('relatedNodes', count) ?? checkLimit('readBytes', bytes);
}

/** Tracks one operation's share of the heap. Heavy ones take turns, each until its reply is written out. */
export class OperationAllowance implements ReadAllowance<ReadRefusal> {
  private relatedFields = 0;
  private readBytes = 0;
  private heldBytes = 0;
  private sharedBytes = 0;
  private turn: ResultAsync<void, RateLimited> | undefined;
  private hasTurn = false;
  private hasEnded = false;

  constructor(
    private readonly user: string,
    private readonly budget: HeapBudget = PROCESS_BUDGET,
  ) {}

  get isHeavy(): boolean {
    return this.turn !== undefined;
  }

  claim({ count, bytes }: Weight): ResultAsync<void, ReadRefusal> | undefined {
    const refusal = checkWeight({ count, bytes: this.readBytes + bytes });
    const wait = refusal ? errAsync(refusal) : this.reserve(bytes);
    if (!wait) this.readBytes += bytes;
    return wait;
  }

  /** Reserves memory for the fields that are about to be resolved on related objects. */
  addFields(count: number): ResultAsync<void, ReadRefusal> | undefined {
    const refusal = checkLimit('relatedFields', (this.relatedFields += count));
    return refusal ? errAsync(refusal) : this.reserve(count * FIELD_BYTES);
  }

  /** Reserves memory. Returns undefined if it is free now, and otherwise a result to wait for. */
  reserve(bytes: number): ResultAsync<void, ReadRefusal> | undefined {
    // One field's failure can end an operation while others are still reading. Nobody hears this refusal.
    if (this.hasEnded) return errAsync(exceeded('readBytes'));
    if (this.hasTurn || this.tryHoldShared(bytes)) return undefined;
    return (this.turn ??= this.budget.awaitTurn(this.user).map(() => {
      this.hasTurn = true;
      if (this.hasEnded) this.budget.passTurn();
    }));
  }

  /** Gives back all that the operation holds. It is safe to call twice. */
  end(): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    const { hasTurn, sharedBytes, budget } = this;
    if (!hasTurn && sharedBytes === 0) return;
    // The memory is freed in the next turn of the event loop, by when the reply has been written out.
    setImmediate(() => {
      budget.unshare(sharedBytes);
      if (hasTurn) budget.passTurn();
    });
  }

  private tryHoldShared(bytes: number): boolean {
    const held = this.heldBytes + bytes;
    if (held > FREE_BYTES) {
      if (this.isHeavy || held > LIGHT_BYTES || !this.budget.share(held - this.sharedBytes)) return false;
      this.sharedBytes = held;
    }
    this.heldBytes = held;
    return true;
  }
}

/** A host's own endpoint does not say when an operation is over, so there each read is bounded by itself. */
const PER_READ_ALLOWANCE: ReadAllowance<ReadRefusal> = {
  claim(weight) {
    const refusal = checkWeight(weight);
    return refusal && errAsync(refusal);
  },
};

/** Gives the allowance that a resolver passes to a service which may read large rows. */
export function allowanceOf({ allowance }: { allowance?: OperationAllowance }): ReadAllowance<ReadRefusal> {
  return allowance ?? PER_READ_ALLOWANCE;
}
