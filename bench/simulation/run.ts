import { factOf, FACTS } from '../../src/features/challenges/model/facts.js';
import { learn, NO_KNOWLEDGE } from '../../src/features/challenges/model/knowledge.js';
import {
  AIMS,
  type ChallengeSelector,
  type Difficulty,
} from '../../src/features/challenges/model/selector.js';
import { DAY_MS } from '../../src/platform/time/clock.js';
import { seededRandom } from '../../src/platform/random/random.js';
import { SimulatedLearner, type Profile } from './learner.js';

const ANSWERS_A_DAY = 50;
const SETTLING_ANSWERS = 50;
const WINDOW_END = 250;
const MAX_ANSWERS = 5000;

/** A fact is weak below the first chance, and known from the second. */
const [WEAK, KNOWN] = [0.75, 0.85];
/** The tables are mastered when this share of the facts is known. */
const MASTERY = 0.95;

export interface Outcome {
  /** Over answers 51 to 250. */
  readonly right: number;
  readonly onWeak: number;
  /** Those of these answers at which the learner had twenty facts below the aim, and twenty above. */
  readonly reachable: number;
  readonly rightWhenReachable: number;
  readonly answersToMastery: number;
}

export const ANSWERS_IN_WINDOW = WINDOW_END - SETTLING_ANSWERS;

export function simulate(
  profile: Profile,
  selector: ChallengeSelector,
  difficulty: Difficulty,
  seed: number,
  isTimed = true,
): Outcome {
  const learner = new SimulatedLearner(profile, seededRandom(seed));
  const [random, timing] = [seededRandom(-seed), seededRandom(seed + 2 ** 20)];
  const counts = { right: 0, onWeak: 0, reachable: 0, rightWhenReachable: 0 };
  let [knowledge, mastered, previous] = [
    NO_KNOWLEDGE,
    Infinity,
    undefined as (typeof FACTS)[number] | undefined,
  ];

  for (
    let answers = 0;
    answers < WINDOW_END || (mastered === Infinity && answers < MAX_ANSWERS);
    answers += 1
  ) {
    if (answers > 0 && answers % ANSWERS_A_DAY === 0) learner.sleep();
    const chances = FACTS.map((_, fact) => learner.chance(fact));
    if (chances.filter((chance) => chance >= KNOWN).length >= MASTERY * FACTS.length)
      mastered = Math.min(mastered, answers);

    const now = Math.floor(answers / ANSWERS_A_DAY) * DAY_MS;
    previous = selector.select({ knowledge, difficulty, previous, now }, random);
    const fact = factOf(previous) as number;
    const milliseconds = isTimed ? learner.milliseconds(fact, timing) : undefined;
    const isRight = learner.answer(fact);
    knowledge = learn(knowledge, fact, isRight, now, milliseconds);

    if (answers < SETTLING_ANSWERS || answers >= WINDOW_END) continue;
    const harder = chances.filter((chance) => chance < AIMS[difficulty]).length;
    const reachable = Math.min(harder, FACTS.length - harder) >= 20;
    counts.right += Number(isRight);
    counts.onWeak += Number((chances[fact] ?? 0) < WEAK);
    counts.reachable += Number(reachable);
    counts.rightWhenReachable += Number(reachable && isRight);
  }
  return { ...counts, answersToMastery: Math.min(mastered, MAX_ANSWERS) };
}
