import { TestClock, type GraphqlReply } from '../../src/testing/index.js';
import { codeOf } from '../support/app.js';
import { STORES } from '../support/stores.js';
import { Dice } from '../model/dice.js';
import { DOCUMENTS, valuesOf } from '../model/documents.js';
import { Replica } from '../model/replica.js';
import { nextPage, nextStep } from '../model/steps.js';
import { World, type Step } from '../model/world.js';

/** To try others: MODEL_SEEDS=2,3,4 npm run test:postgres -- stores-agree */
const SEEDS = (process.env.MODEL_SEEDS ?? '1').split(',').map(Number);
const STEPS = 1000;
const HOUR = 3_600_000;

const CODES = ['BAD_USER_INPUT', 'CONFLICT', 'FORBIDDEN', 'NOT_FOUND', 'UNAUTHENTICATED'];
const FILTERS = [
  'completed',
  'dueFrom',
  'dueTo',
  'inList',
  'listId',
  'priority',
  'search',
  'tag',
  'topLevel',
];
const GOALS = [
  ...Object.keys(DOCUMENTS),
  ...CODES,
  ...FILTERS.map((filter) => `found by ${filter}`),
  ...valuesOf('TodoOrder').map((order) => `later page by ${order}`),
  'imported',
  'undone',
  'caught up with a removal',
];

/** Stores that agree only in refusing everything, or in finding nothing, would prove nothing. */
async function goalsMet({ name, variables }: Step, reply: GraphqlReply) {
  if (reply.errors) return [await codeOf(reply)];
  const goals = [name];
  if (reply.data.importTodos?.imported > 0) goals.push('imported');
  if (reply.data.undo) goals.push('undone');
  if (reply.data.todoChanges?.removedTodoIds.length > 0) goals.push('caught up with a removal');
  if (reply.data.todos?.nodes.length > 0) {
    goals.push(...Object.keys(variables.filter).map((filter) => `found by ${filter}`));
    if (variables.after) goals.push(`later page by ${variables.orderBy}`);
  }
  return goals;
}

async function agreedReply(replicas: Replica[], { actor, name, variables }: Step, place: string) {
  const replies = await Promise.all(
    replicas.map((replica) => replica.request(actor?.token, DOCUMENTS[name]!, variables)),
  );
  const model = replies[0]!;
  for (const [index, reply] of replies.entries()) {
    try {
      expect(await codeOf(reply)).toMatch(
        new RegExp(`^(OK|${CODES.join('|')}|LIMIT_EXCEEDED|RATE_LIMITED)$`),
      );
      expect(reply).toEqual(model);
    } catch (error) {
      const request = `${name} ${JSON.stringify(variables)} by ${actor?.alias ?? 'nobody'}`;
      throw new Error(`${place}, on ${replicas[index]!.kind}: ${request}\n${(error as Error).message}`, {
        cause: error,
      });
    }
  }
  return model;
}

describe('random operations', () => {
  const replicas: Replica[] = [];
  afterEach(() => Promise.all(replicas.splice(0).map(({ app }) => app.close())));

  it.each(SEEDS)(
    'get the same answers from SQLite and PostgreSQL as from memory, with seed %i',
    async (seed) => {
      const clock = new TestClock();
      for (const kind of STORES) replicas.push(await Replica.start(kind, clock, seed));
      const dice = new Dice(seed);
      const world = new World(dice);
      const unmet = new Set<unknown>(GOALS);
      let following: Step | undefined;

      // A run that has not met its goals goes on a while, and favours the operations that it lacks.
      for (let number = 1; number <= (unmet.size > 0 ? 2 * STEPS : STEPS); number += 1) {
        // It mostly stands still, so that instants tie. Halfway, every token expires.
        if (dice.chance(0.1)) clock.advance(dice.pick([1, 1000, HOUR, 30 * HOUR]));
        if (number === STEPS / 2) clock.advance(31 * 24 * HOUR);
        const lacking = number > STEPS / 2 ? Object.keys(DOCUMENTS).filter((name) => unmet.has(name)) : [];
        if (number > STEPS && [...unmet].some((goal) => /^(found|later)/.test(String(goal))))
          lacking.push('todos');
        // Only a member can leave a list.
        if (lacking.includes('unshareTodoList')) lacking.push('shareTodoList', 'answerInvitation');
        const step = following ?? nextStep(world, lacking);
        const reply = await agreedReply(replicas, step, `Seed ${seed}, step ${number}`);
        for (const goal of await goalsMet(step, reply)) unmet.delete(goal);
        world.learn(step, reply);
        following = nextPage(world, step, reply);
      }

      expect([...unmet]).toEqual([]);
    },
    120_000,
  );
});
