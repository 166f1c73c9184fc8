import type { Provider, Type } from '@nestjs/common';
import { Layer, type Token } from '../../layer/index.js';
import { declaredBy } from '../../peers/nest-metadata.js';

type AnyLayer = Layer<unknown, unknown, never>;
type Key = Token<unknown>;

function recipeOf(provider: Provider): AnyLayer | Type {
  if (typeof provider === 'function') return provider;
  const key = provider.provide as Key;
  if ('useValue' in provider) return Layer.fromValue(key, provider.useValue as unknown);
  if ('useClass' in provider) return Layer.fromClass(key, provider.useClass);
  if ('useExisting' in provider) return Layer.fromFactory(key, [provider.useExisting as Key], (same) => same);
  return Layer.fromFactory(key, (provider.inject ?? []) as Key[], provider.useFactory);
}

/** Turns a module's own providers into a layer, which needs whatever the module would import. */
export function layerOf(module: Type, partsBeside: (provider: Provider) => AnyLayer[] = () => []): AnyLayer {
  const providers = declaredBy(module, 'providers');
  const exported = declaredBy(module, 'exports');
  return Layer.module(module.name, {
    providers: [...providers.map(recipeOf), ...providers.flatMap(partsBeside)],
    exports: exported as never,
  });
}
