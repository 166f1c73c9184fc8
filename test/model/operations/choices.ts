import type { Dice } from '../dice.js';
import { altered } from '../values.js';
import { ADMIN_ID, type Person, type Variables, type World } from '../world.js';

export interface Choosing {
  readonly dice: Dice;
  readonly world: World;
  readonly actor?: Person;
  readonly id: (type: string) => string;
}

/** How often it is chosen, and how to make its variables. */
export type Recipe = [weight: number, variables: (context: Choosing) => Variables];

export const byId =
  (type: string) =>
  ({ id }: Choosing) => ({ id: id(type) });
export const anAlias = ({ dice, world }: Choosing) =>
  dice.mostly(
    world.people.map((person) => person.alias.toUpperCase()),
    ['nobody', 'a\0b'],
  );
export const versioned = ({ dice, id }: Choosing) => ({
  id: id('Todo'),
  ...dice.some(0.25, { expectedVersion: dice.integer(1, 3) }),
});
export const factor = (dice: Dice) => dice.mostly([1, 2, 7, 9, 12], [-1, 2 ** 31 - 1]);

/** The first admin is left alone, so that there is always one to act. */
export function aUser({ dice, world, actor, id }: Choosing) {
  const chosen = dice.pick([actor?.id, dice.pick(world.people).id, id('User')]) ?? '';
  return chosen.toLowerCase() === ADMIN_ID ? 'admin' : chosen;
}

export function page({ dice, world }: Choosing) {
  const cursor = world.cursors.at(-dice.integer(1, 5));
  const after = cursor && dice.pick([cursor, altered(dice, cursor), 'nonsense']);
  return { first: dice.mostly([1, 2, 3, 5, 20], [0, 201]), ...dice.some(0.1, { after }) };
}
