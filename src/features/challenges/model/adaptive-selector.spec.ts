import { PROFILES } from '../../../../bench/simulation/learner.js';
import { simulate } from '../../../../bench/simulation/run.js';
import { DAY_MS } from '../../../platform/time/clock.js';
import { seededRandom } from '../../../platform/random/random.js';
import { adaptiveSelector } from './adaptive-selector.js';
import { factOf, type Factors, FACTS, FIRST_DIFFICULTY, isInTables, mirrorOf } from './facts.js';
import { chanceOf, learn, NO_KNOWLEDGE } from './knowledge.js';
import { AIMS, type Difficulty } from './selector.js';

const fact = (valueA: number, valueB: number) => factOf({ valueA, valueB })!;
const pairOf = ({ valueA, valueB }: Factors) => [valueA, valueB].sort((a, b) => a - b).join('×');

function practise(
  turns: number,
  isRight: (asked: Factors, turn: number) => boolean,
  { knowledge = NO_KNOWLEDGE, now = 0, seed = 1 } = {},
) {
  const random = seededRandom(seed);
  const asked: Factors[] = [];
  for (let turn = 0; turn < turns; turn += 1) {
    const next = adaptiveSelector.select(
      { knowledge, difficulty: 'MEDIUM', previous: asked.at(-1), now },
      random,
    );
    knowledge = learn(knowledge, factOf(next)!, isRight(next, turn), now);
    asked.push(next);
  }
  return { asked, pairs: asked.map(pairOf), knowledge };
}

it('starts out taking 6×8 and 11×12 as the hardest facts', () => {
  const hardest = FACTS.filter((_, index) => FIRST_DIFFICULTY[index] === Math.max(...FIRST_DIFFICULTY));
  expect(hardest.map(pairOf)).toEqual(['6×8', '6×8', '11×12', '11×12']);
});

it.each([1, 2, 3, 4, 5])(
  'starts easy, and moves a strong learner up within ten questions (seed %i)',
  (seed) => {
    const { asked } = practise(10, () => true, { seed });
    const isEasy = ({ valueA, valueB }: Factors) =>
      [1, 2, 5, 10].some((table) => table === valueA || table === valueB);
    expect([asked.slice(0, 3).every(isEasy), asked.slice(6).some(isEasy)]).toEqual([true, false]);
  },
);

it.each([0, 0.5, 1])(
  'never asks a fact or its mirror twice running, for a learner who is right %d of the time',
  (share) => {
    const luck = seededRandom(9);
    const { pairs } = practise(500, () => luck.next() < share);
    expect(pairs.filter((pair, turn) => pair === pairs[turn - 1])).toEqual([]);
  },
);

it.each([1, 2, 3, 4, 5])('places a new learner by varied questions, without jumps (seed %i)', (seed) => {
  const { asked } = practise(13, () => true, { seed });
  const difficulties = asked.map((factors) => FIRST_DIFFICULTY[factOf(factors)!]!);
  const jumps = difficulties
    .slice(1)
    .map((next, turn) => next - Math.max(...difficulties.slice(0, turn + 1)));
  expect(Math.max(...jumps)).toBeLessThan(1);
  for (let table = 1; table <= 12; table += 1)
    expect(asked.filter((factors) => isInTables(factors, [table])).length).toBeLessThan(7);
});

it('keeps to easy facts, from several tables, for a learner who misses all the others', () => {
  const { asked } = practise(20, (factors) => isInTables(factors, [1, 2, 10]));
  expect(asked.filter((factors) => FIRST_DIFFICULTY[factOf(factors)!]! > 0)).toEqual([]);
  expect(asked.filter((factors) => isInTables(factors, [1])).length).toBeLessThan(10);
});

it('brings a slow fact round again', () => {
  let knowledge = NO_KNOWLEDGE;
  for (const index of FACTS.keys())
    knowledge = learn(knowledge, index, true, 0, index === fact(3, 4) ? 9000 : 2000);
  expect(practise(3, () => true, { knowledge }).pairs).toContain('3×4');
});

it('does not repeat a question that was skipped', () => {
  const next = (previous?: Factors) =>
    adaptiveSelector.select(
      { knowledge: NO_KNOWLEDGE, difficulty: 'EASY', previous, now: 0 },
      { next: () => 0 },
    );
  expect(pairOf(next(next()))).not.toBe(pairOf(next()));
});

it('brings a missed fact back after three others', () => {
  const { pairs } = practise(30, (_, turn) => turn !== 12);
  expect(pairs.indexOf(pairs[12]!, 13)).toBe(16);
});

it('works on a weak table', () => {
  const isSeven = ({ valueA, valueB }: Factors) => valueA === 7 || valueB === 7;
  const { knowledge } = practise(200, (asked) => !isSeven(asked));
  expect(chanceOf(knowledge, fact(7, 9), 0)).toBeLessThan(chanceOf(knowledge, fact(6, 9), 0));
});

it('revisits what has not been seen for days', () => {
  let knowledge = NO_KNOWLEDGE;
  const now = 14 * DAY_MS;
  const isOld = (index: number) => [fact(3, 4), fact(4, 3)].includes(index);
  for (const index of FACTS.keys()) knowledge = learn(knowledge, index, true, isOld(index) ? 0 : now);
  expect(chanceOf(knowledge, fact(3, 4), now)).toBeLessThan(chanceOf(knowledge, fact(3, 4), 0));
  expect(practise(3, () => true, { knowledge, now }).pairs).toContain('3×4');
});

it('lets an answer to 6×8 tell of 8×6', () => {
  const knowledge = learn(NO_KNOWLEDGE, fact(6, 8), true, 0);
  const gain = (index: number) => chanceOf(knowledge, index, 0) - chanceOf(NO_KNOWLEDGE, index, 0);
  expect(gain(mirrorOf(fact(6, 8)))).toBeGreaterThan(gain(fact(6, 7)) + 0.1);
});

it.each(Object.keys(AIMS) as Difficulty[])(
  'keeps simulated beginners within 7 points of the aim of %s',
  (difficulty) => {
    const right = [1, 2, 3].map(
      (seed) => simulate(PROFILES.beginner!, adaptiveSelector, difficulty, seed).right / 200,
    );
    for (const share of right) expect(Math.abs(share - AIMS[difficulty])).toBeLessThan(0.07);
  },
);
