import type { Provider, Type } from '@nestjs/common';
import { Layer, token, type Token } from '../layer/index.js';
import { markedMethodsOf } from '../platform/hooks/hook.js';
import { Hooks } from '../platform/hooks/hooks.js';
import { layerOf } from '../platform/modules/module-layer.js';

/**
 * Keeps a module working in the programs that use it as a layer. It goes below `@Module`.
 *
 * Nest takes an entry of `exports` that has a `provide` for a provider, and exports that member in its place.
 * So `Module.provide` is the module itself, and calling the module does what the layer's `provide` does.
 */
export function AlsoALayer<Class extends Type>(module: Class): Class {
  let known: Layer<unknown, unknown, never> | undefined;
  const layer = (): Layer<unknown, unknown, never> => (known ??= layerOf(both, hooksOf));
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

/** A layer may hide its parts from Nest, where `Hooks` would look for them. */
function hooksOf(provider: Provider): Layer<unknown, unknown, never>[] {
  if (typeof provider !== 'function' || markedMethodsOf(provider.prototype).length === 0) return [];
  const include = (hooks: unknown, instance: unknown): true => {
    if (hooks instanceof Hooks) hooks.include(instance as object);
    return true;
  };
  return [
    Layer.fromFactory(token<true>(`${provider.name}Hooks`), [Hooks, provider as Token<unknown>], include),
  ];
}
