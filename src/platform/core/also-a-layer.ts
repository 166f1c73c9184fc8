import type { Type } from '@nestjs/common';
import { Layer } from '../../layer/index.js';
import { layerOf } from './module-layer.js';

/**
 * Keeps a module working in the programs that use it as a layer. It goes below `@Module`.
 *
 * Nest takes an entry of `exports` that has a `provide` for a provider, and exports that member in its place.
 * So `Module.provide` is the module itself, and calling the module does what the layer's `provide` does.
 */
export function AlsoALayer<Class extends Type>(module: Class): Class {
  let known: Layer<unknown, unknown, never> | undefined;
  const layer = (): Layer<unknown, unknown, never> => (known ??= layerOf(both));
  const isLayers = (name: PropertyKey): boolean =>
    name === 'wiring' || (name !== 'constructor' && Object.hasOwn(Layer.prototype, name));
  const both: Class = new Proxy(module, {
    getPrototypeOf: () => Layer.prototype,
    has: (target, name) => isLayers(name) || name in target,
    get: (target, name): unknown =>
      name === 'provide' ? both : Reflect.get(isLayers(name) ? layer() : target, name),
    apply: (_target, _self, parts): unknown => Reflect.apply(Reflect.get(layer(), 'provide'), layer(), parts),
  });
  return both;
}
