import { adaptiveSelector } from '../../src/features/challenges/model/adaptive-selector.js';
import type { ChallengeSelector, Difficulty } from '../../src/features/challenges/model/selector.js';
import { nearestSelector, uniformSelector } from './baselines.js';
import { PROFILES, type Profile } from './learner.js';
import { ANSWERS_IN_WINDOW, simulate, type Outcome } from './run.js';

const isTimed = !process.argv.includes('--untimed');
const [firstSeed = 1001, learners = 50] = process.argv.slice(2).map(Number).filter(Number.isInteger);

const CHOICES: readonly [string, ChallengeSelector, Difficulty][] = [
  ['EASY', adaptiveSelector, 'EASY'],
  ['MEDIUM', adaptiveSelector, 'MEDIUM'],
  ['HARD', adaptiveSelector, 'HARD'],
  ['nearest 75%', nearestSelector, 'MEDIUM'],
];

function means(
  profile: Profile,
  selector: ChallengeSelector,
  difficulty: Difficulty,
): (field: keyof Outcome) => number {
  const outcomes = Array.from({ length: learners }, (_, index) =>
    simulate(profile, selector, difficulty, firstSeed + index, isTimed),
  );
  return (field) => outcomes.reduce((sum, outcome) => sum + outcome[field], 0) / learners;
}

const percent = (share: number): string => `${Math.round(100 * share)}%`;

function printRow(...cells: string[]): void {
  console.log(`| ${cells.map((cell, index) => cell.padEnd(HEADINGS[index]?.length ?? 0)).join(' | ')} |`);
}

const HEADINGS = [
  'Learner ',
  'Choice     ',
  'Right',
  'Aim in reach',
  'Right then',
  'On weak facts',
  'Answers to mastery',
  'Fewer than random',
];

console.log(
  `${learners} simulated learners of each kind, with seeds from ${firstSeed}. Shares are of answers 51 to 250.\n`,
);
printRow(...HEADINGS);
printRow(...HEADINGS.map((heading) => '-'.repeat(heading.length)));
for (const [name, profile] of Object.entries(PROFILES)) {
  const random = means(profile, uniformSelector, 'MEDIUM');
  const inWindow = (count: number): string => percent(count / ANSWERS_IN_WINDOW);
  printRow(
    name,
    'random',
    inWindow(random('right')),
    '',
    '',
    inWindow(random('onWeak')),
    random('answersToMastery').toFixed(0),
    '',
  );
  for (const [choice, selector, difficulty] of CHOICES) {
    const mean = means(profile, selector, difficulty);
    printRow(
      name,
      choice,
      inWindow(mean('right')),
      inWindow(mean('reachable')),
      mean('reachable') > 0 ? percent(mean('rightWhenReachable') / mean('reachable')) : '',
      inWindow(mean('onWeak')),
      mean('answersToMastery').toFixed(0),
      percent(1 - mean('answersToMastery') / random('answersToMastery')),
    );
  }
}
