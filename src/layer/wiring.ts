import { WiringError, type Recipe, type Sources, type Step, type Wiring } from './plan.js';
import { names, pick, sameEntries } from './services.js';
import type { AnyToken } from './token.js';

type Keys = readonly AnyToken<unknown>[];

export function union(...lists: Keys[]): Keys {
  return [...new Set(lists.flat())];
}

function without(keys: Keys, removed: Keys): Keys {
  return keys.filter((key) => !removed.includes(key));
}

function combine(parts: readonly Sources[]): Sources {
  const all = new Map<AnyToken<unknown>, Step | undefined>();
  for (const [key, step] of parts.flatMap((part) => [...part])) {
    if (all.has(key) && all.get(key) !== step) {
      throw new WiringError(`Two layers provide ${key.name}. Remove one, or hide it with "to".`);
    }
    all.set(key, step);
  }
  return all;
}

export function single(recipe: Recipe): Wiring {
  return {
    needs: recipe.needs,
    provides: recipe.provides,
    wire(inputs, { steps, realm, group }): Sources {
      const sources = pick(inputs, recipe.needs);
      let step = steps.find(
        (known) => known.recipe === recipe && known.realm === realm && sameEntries(known.sources, sources),
      );
      if (!step) steps.push((step = { recipe, sources, realm, group }));
      return new Map(recipe.provides.map((key) => [key, step]));
    },
  };
}

export function identity(keys: Keys): Wiring {
  return { needs: keys, provides: keys, wire: (inputs) => pick(inputs, keys) };
}

export function beside(...parts: Wiring[]): Wiring {
  return {
    needs: union(...parts.map((part) => part.needs)),
    provides: union(...parts.map((part) => part.provides)),
    wire: (inputs, target) => combine(parts.map((part) => part.wire(inputs, target))),
  };
}

/** Feeds `first` into `second`. Where both provide a token, the second's stands. */
export function chain(first: Wiring, second: Wiring): Wiring {
  return {
    needs: union(first.needs, without(second.needs, first.provides)),
    provides: union(first.provides, second.provides),
    wire(inputs, target): Sources {
      const fed = first.wire(inputs, target);
      return new Map([...fed, ...second.wire(new Map([...inputs, ...fed]), target)]);
    },
  };
}

export function exposing(wiring: Wiring, keys: Keys): Wiring {
  return { ...wiring, provides: keys, wire: (inputs, target) => pick(wiring.wire(inputs, target), keys) };
}

export function fresh(wiring: Wiring): Wiring {
  return { ...wiring, wire: (inputs, target) => wiring.wire(inputs, { ...target, realm: {} }) };
}

export function grouped(wiring: Wiring, group: string): Wiring {
  return { ...wiring, wire: (inputs, target) => wiring.wire(inputs, { ...target, group }) };
}

/** Feeds each part from the others, whatever their order. */
export function autowire(parts: readonly Wiring[]): Wiring {
  const all = beside(...parts);
  const supplierOf = (key: AnyToken<unknown>): Wiring | undefined => {
    const candidates = parts.filter((part) => part.provides.includes(key));
    // A part that only passes the token through is no source of it.
    return candidates.find((part) => !part.needs.includes(key)) ?? candidates[0];
  };
  return {
    needs: without(all.needs, all.provides),
    provides: all.provides,
    wire(inputs, target): Sources {
      const wired = new Map<Wiring, Sources>();
      const visit = (part: Wiring, path: readonly Wiring[]): Sources => {
        const known = wired.get(part);
        if (known) return known;
        if (path.includes(part)) throw cycleError([...path.slice(path.indexOf(part)), part]);
        const sources = new Map(inputs);
        for (const key of part.needs) {
          const supplier = supplierOf(key);
          if (supplier) sources.set(key, visit(supplier, [...path, part]).get(key));
        }
        const outputs = part.wire(sources, target);
        wired.set(part, outputs);
        return outputs;
      };
      return combine(parts.map((part) => visit(part, [])));
    },
  };
}

function cycleError(cycle: readonly Wiring[]): WiringError {
  const route = cycle.map((part) => names(part.provides)).join(' -> ');
  return new WiringError(`These layers need each other in a cycle: ${route}.`);
}

/** The compiler tells services apart by type, so it misses a gap between two tokens of one type. */
export function assertSupplied(wiring: Wiring, supplied: Keys): void {
  const missing = without(wiring.needs, supplied);
  if (missing.length > 0) throw new WiringError(`No layer provides ${names(missing)}.`);
}
