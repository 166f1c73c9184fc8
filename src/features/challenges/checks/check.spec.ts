import { seededRandom } from '../../../platform/random/random.js';
import { drawQuestions } from './check.js';

const QUOTAS = {
  2: [0, 2],
  3: [1, 3],
  4: [1, 3],
  5: [1, 3],
  6: [2, 4],
  7: [2, 4],
  8: [2, 4],
  9: [2, 4],
  10: [0, 2],
  11: [1, 3],
  12: [2, 4],
};

it("draws 25 different facts from 2 to 12, within England's quota for each table", () => {
  for (let seed = 0; seed < 300; seed += 1) {
    const questions = drawQuestions(seededRandom(seed));
    expect(new Set(questions.map(({ valueA, valueB }) => [valueA, valueB].sort().join())).size).toBe(25);
    expect(questions.filter(({ valueA, valueB }) => !(valueA in QUOTAS && valueB in QUOTAS))).toEqual([]);
    const outside = Object.entries(QUOTAS).filter(([table, [least, most]]) => {
      const count = questions.filter(({ valueA }) => valueA === Number(table)).length;
      return count < least! || count > most!;
    });
    expect(outside).toEqual([]);
  }
});
