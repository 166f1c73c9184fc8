import type { Random } from '../../src/platform/random/random.js';
import { FACTS, mirrorOf, type Factors } from '../../src/features/challenges/model/facts.js';

/** Gives the chance that a learner starts out knowing a fact. */
export type Profile = (factors: Factors) => number;

const hasRule = ({ valueA, valueB }: Factors): boolean => [1, 10].some((n) => n === valueA || n === valueB);
const isEarly = ({ valueA, valueB }: Factors): boolean => [2, 5].some((n) => n === valueA || n === valueB);

/** People find a product harder the larger it is. */
function bySize(small: number, large: number): Profile {
  return (factors) => {
    if (hasRule(factors)) return 0.9 + 0.1 * small;
    const chance = small + ((large - small) * Math.min(factors.valueA * factors.valueB, 100)) / 100;
    return isEarly(factors) ? (1 + chance) / 2 : chance;
  };
}

export const PROFILES: Readonly<Record<string, Profile>> = {
  beginner: bySize(0.2, 0),
  average: bySize(0.8, 0.3),
  strong: bySize(1, 0.8),
  'weak 7s': (factors) => ((factors.valueA === 7 || factors.valueB === 7) && !hasRule(factors) ? 0.05 : 0.98),
};

const SLIP = 0.02;
const LEARNING_RATE = 0.25;
const MIRROR_TRANSFER = 0.6;
const SPACING_TURNS = 3;
const [RECALL_MS, WORKING_OUT_MS] = [2500, 6000];
/** Of the logarithm of a time. */
const TIME_SPREAD = 0.4;

/**
 * A simulated learner, who shares nothing with the selector's model: no skill, no logistic curve, and no
 * difficulties. Each fact has a memory strength, which practice raises and each night wears down.
 */
export class SimulatedLearner {
  private readonly strength: number[] = [];
  /** In days: how long the memory takes to fade to a third or so. */
  private readonly stability: number[] = [];
  private readonly lastTurn = FACTS.map(() => -Infinity);
  private turn = 0;

  constructor(
    profile: Profile,
    private readonly random: Random,
  ) {
    for (const [fact, factors] of FACTS.entries()) {
      const isKnown =
        mirrorOf(fact) < fact
          ? this.stability[mirrorOf(fact)] === Infinity
          : random.next() < profile(factors);
      this.strength.push(isKnown ? 1 : 0.2 * random.next());
      this.stability.push(isKnown ? Infinity : 20);
    }
  }

  chance(fact: number): number {
    return (1 - SLIP) * (this.strength[fact] ?? 0);
  }

  /** How long it would take to answer. `random` is apart from its own, so that asking this changes nothing else. */
  milliseconds(fact: number, random: Random): number {
    const normal = Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
    const usual = RECALL_MS + WORKING_OUT_MS * (1 - (this.strength[fact] ?? 0));
    return Math.round(usual * Math.exp(TIME_SPREAD * normal));
  }

  /** Answers, and is then shown the solution. */
  answer(fact: number): boolean {
    const isRight = this.random.next() < this.chance(fact);
    this.turn += 1;
    // Little is learned from a fact that was only just seen.
    const spacing = 1 - Math.exp(-(this.turn - (this.lastTurn[fact] ?? 0)) / SPACING_TURNS);
    this.practise(fact, spacing, isRight);
    if (mirrorOf(fact) !== fact) this.practise(mirrorOf(fact), spacing * MIRROR_TRANSFER, isRight);
    return isRight;
  }

  sleep(): void {
    for (const [fact, days] of this.stability.entries())
      this.strength[fact] = (this.strength[fact] ?? 0) * Math.exp(-1 / days);
  }

  private practise(fact: number, effect: number, isRight: boolean): void {
    const strength = this.strength[fact] ?? 0;
    this.strength[fact] = strength + LEARNING_RATE * effect * (1 - strength);
    if (isRight) this.stability[fact] = (this.stability[fact] ?? 0) * (1 + effect);
    this.lastTurn[fact] = this.turn;
  }
}
