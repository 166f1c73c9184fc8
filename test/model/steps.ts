import type { GraphqlReply } from '../../src/testing/index.js';
import { DOCUMENTS } from './documents.js';
import { idNumber } from './replica.js';
import { OPERATIONS } from './operations.js';
import { altered, newUser } from './values.js';
import type { Step, World } from './world.js';

const PEOPLE = 4;
const WEIGHTED = Object.entries(OPERATIONS).flatMap(([name, [weight]]) =>
  Array<string>(Math.round(weight * 10)).fill(name),
);

export function nextStep(world: World, favoured: string[]): Step {
  const { dice, people } = world;
  if (people.length < PEOPLE && dice.chance(0.5))
    return { name: 'signUp', variables: { input: newUser(dice) } };
  const person = dice.pick(people);
  if (person.token === undefined)
    return { name: 'signIn', variables: { alias: person.alias, password: person.password } };
  const actor = dice.chance(0.02) ? undefined : person;
  const name = dice.pick(favoured.length > 0 && dice.chance(0.2) ? favoured : WEIGHTED);
  if (world.retries.length > 0 && dice.chance(0.03)) return dice.pick(world.retries.slice(-10));
  const variables = OPERATIONS[name]![1]({ dice, world, actor, id: (type) => world.id(type, actor) });
  // From a small pool, so that an id now and then comes with other arguments.
  const isNamed = DOCUMENTS[name]!.includes('$operationId') && dice.chance(0.6);
  return {
    actor,
    name,
    variables: { ...(isNamed && { operationId: idNumber(2 ** 32 + dice.integer(1, 1000)) }), ...variables },
  };
}

/** Usually asks for the next page, if the reply has one. */
export function nextPage({ dice }: World, step: Step, reply: GraphqlReply): Step | undefined {
  const changes = reply.data?.todoChanges;
  if (changes?.hasMore) return { ...step, variables: { ...step.variables, since: changes.cursor } };
  const info = reply.data?.[step.name]?.pageInfo;
  if (!info?.hasNextPage || !dice.chance(0.7)) return undefined;
  const after = dice.chance(0.15) ? altered(dice, info.endCursor) : info.endCursor;
  return { ...step, variables: { ...step.variables, after } };
}
