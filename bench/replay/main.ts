import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { rounded, table } from '../support/figures.js';
import { type Answer, readAnswers } from './answers.js';
import { auc, logLoss, meanOf, model, type Prediction, type Predictor, runningMean } from './predictions.js';

const FIRST_ANSWERS = 20;
const BAND_EDGES = [0, 0.8, 0.9, 0.95, 0.98, 1];
const PREDICTORS: Readonly<Record<string, Predictor>> = {
  model,
  'model, without times': (answers) =>
    model(answers.map((answer) => ({ ...answer, milliseconds: undefined }))),
  'running mean': runningMean,
};

function learnersIn(path: string | undefined): Answer[][] {
  try {
    if (path === undefined)
      throw new Error(
        'Name a CSV file with the columns learner, a, b and correct, and perhaps ms and hours_since_first.',
      );
    const learners = readAnswers(readFileSync(resolve(process.env.INIT_CWD ?? '.', path), 'utf8'));
    if (learners.length < 2) throw new Error('The file needs the answers of two learners or more.');
    return learners;
  } catch (error) {
    console.error((error as Error).message);
    return process.exit(1);
  }
}

/** The mean estimate, and the share that was right. */
function calibration(predictions: readonly Prediction[]): string {
  if (predictions.length === 0) return '';
  const shares = [
    meanOf(predictions, ({ chance }) => chance),
    meanOf(predictions, ({ isRight }) => Number(isRight)),
  ];
  return shares.map((share) => `${(100 * share).toFixed(1)}%`).join(' / ');
}

const all = learnersIn(process.argv[2]);
const heldOut = all.filter((_, index) => index % 2 === 1);
const groups = { 'held out': heldOut, 'chosen on': all.filter((learner) => !heldOut.includes(learner)), all };

const scores = Object.entries(groups).flatMap(([group, learners]) =>
  Object.entries(PREDICTORS).map(([name, predict]) => {
    const made = learners.flatMap(predict);
    return [
      `${group} (${learners.length})`,
      name,
      logLoss(made).toFixed(4),
      auc(made).toFixed(3),
      calibration(made.filter(({ turn }) => turn < FIRST_ANSWERS)),
      calibration(made),
    ];
  }),
);
console.log(
  table([
    ['Learners', 'Predictor', 'Log loss', 'AUC', `First ${FIRST_ANSWERS}: predicted / right`, 'All'],
    ...scores,
  ]),
);

const bands = BAND_EDGES.slice(1).map((top, index) => {
  const bottom = BAND_EDGES[index] ?? 0;
  const cells = [model, runningMean].flatMap((predict) => {
    const within = heldOut.flatMap(predict).filter(({ chance }) => chance > bottom && chance <= top);
    return [rounded(within.length), calibration(within)];
  });
  return [`${bottom} to ${top}`, ...cells];
});
console.log(
  `\n${table([['Estimate, held out', 'Model: answers', 'Predicted / right', 'Running mean: answers', 'Predicted / right'], ...bands])}`,
);
