import type { Type } from '@nestjs/common';
import type { Wiring } from './plan.js';
import { classRecipe } from './recipes.js';
import { autowire } from './wiring.js';

/** Tests by shape, as a module class may also be a layer, and any class may have a static `wiring`. */
function isLayer(part: object): part is { readonly wiring: Wiring } {
  return 'wiring' in part && part.wiring instanceof Object && 'wire' in part.wiring;
}

/** Wires layers and classes that are given in any order. */
export function wireParts(parts: readonly object[]): Wiring {
  return autowire(
    parts.map((part) => (isLayer(part) ? part.wiring : classRecipe(part as Type, part as Type))),
  );
}
