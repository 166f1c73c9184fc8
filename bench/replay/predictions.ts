import { chanceOf, learn, NO_KNOWLEDGE } from '../../src/features/challenges/model/knowledge.js';
import type { Answer } from './answers.js';

export interface Prediction {
  /** From 0, among the learner's answers. */
  readonly turn: number;
  readonly chance: number;
  readonly isRight: boolean;
}

/** Predicts each of one learner's answers before it learns from it. */
export type Predictor = (answers: readonly Answer[]) => Prediction[];

export const model: Predictor = (answers) => {
  let knowledge = NO_KNOWLEDGE;
  return answers.map(({ fact, isRight, at, milliseconds }, turn) => {
    const chance = chanceOf(knowledge, fact, at);
    knowledge = learn(knowledge, fact, isRight, at, milliseconds);
    return { turn, chance, isRight };
  });
};

/** The learner's share of right answers so far, from a prior of 9 in 10. */
export const runningMean: Predictor = (answers) => {
  let right = 9;
  return answers.map(({ isRight }, turn) => {
    const chance = right / (turn + 10);
    right += Number(isRight);
    return { turn, chance, isRight };
  });
};

export function meanOf(
  predictions: readonly Prediction[],
  value: (prediction: Prediction) => number,
): number {
  return predictions.reduce((sum, prediction) => sum + value(prediction), 0) / predictions.length;
}

export function logLoss(predictions: readonly Prediction[]): number {
  return meanOf(predictions, ({ chance, isRight }) => -Math.log(isRight ? chance : 1 - chance));
}

/** The chance that a right answer was given a higher estimate than a wrong one. A tie counts half. */
export function auc(predictions: readonly Prediction[]): number {
  const counts = new Map<number, [wrong: number, right: number]>();
  for (const { chance, isRight } of predictions) {
    const [wrong, right] = counts.get(chance) ?? [0, 0];
    counts.set(chance, isRight ? [wrong, right + 1] : [wrong + 1, right]);
  }
  let [below, pairs] = [0, 0];
  for (const [, [wrong, right]] of [...counts].sort(([a], [b]) => a - b)) {
    pairs += right * (below + wrong / 2);
    below += wrong;
  }
  return pairs / (below * (predictions.length - below));
}
