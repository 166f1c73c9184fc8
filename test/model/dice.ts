import { randomInteger, seededRandom } from '../../src/platform/random/random.js';

export class Dice {
  private readonly random;

  constructor(seed: number) {
    this.random = seededRandom(seed);
  }

  integer(min: number, max: number) {
    return randomInteger(this.random, min, max);
  }

  chance(probability: number) {
    return this.random.next() < probability;
  }

  pick<Value>(values: readonly Value[]): Value {
    return values[this.integer(0, values.length - 1)]!;
  }

  /** Now and then, one of the values that should be refused. */
  mostly<Value>(valid: readonly Value[], invalid: readonly Value[]) {
    return this.pick(this.chance(0.04) ? invalid : valid);
  }

  several<Value>(min: number, max: number, make: () => Value) {
    return Array.from({ length: this.integer(min, max) }, make);
  }

  /** Keeps each field with this probability. */
  some(probability: number, fields: Record<string, unknown>) {
    return Object.fromEntries(Object.entries(fields).filter(() => this.chance(probability)));
  }
}
