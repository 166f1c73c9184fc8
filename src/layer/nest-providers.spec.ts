import { Global, Module, type ModuleMetadata } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { err } from 'neverthrow';
import { Layer, LayerFailure, token, WiringError, type Token } from './index.js';

const [A, B, C, D] = [token<string>('A'), token<string>('B'), token<string>('C'), token<string>('D')];
let log: string[];
beforeEach(() => (log = []));

function resource(key: Token<string>, needs: Token<string>[] = []) {
  const acquire = (...used: string[]) => (log.push(`+${key.name}`), [key.name, ...used].join(''));
  return Layer.scoped(key, needs, acquire, () => log.push(`-${key.name}`));
}

function moduleOf(metadata: ModuleMetadata) {
  @Module(metadata)
  class Feature {}
  return Feature;
}
const testing = (metadata: ModuleMetadata) => Test.createTestingModule({ imports: [moduleOf(metadata)] });

it("takes its needs from the module's providers, its imports and global modules", async () => {
  @Global()
  @Module({ providers: [{ provide: A, useValue: 'a' }], exports: [A] })
  class Everywhere {}
  const feature = moduleOf({
    imports: [moduleOf({ providers: [{ provide: B, useValue: 'b' }], exports: [B] })],
    providers: [{ provide: C, useValue: 'c' }, ...resource(D, [A, B, C]).toProviders()],
  });
  const app = await Test.createTestingModule({ imports: [Everywhere, feature] }).compile();
  expect(app.get(D)).toBe('Dabc');
});

it("builds each layer once, and releases all of a module's last first", async () => {
  const both = resource(A).andTo(resource(B, [A]));
  const app = await testing({
    providers: [...resource(C, [B]).toProviders(), ...both.toProviders()],
  }).compile();
  await app.close();
  expect(log).toEqual(['+A', '+B', '+C', '-C', '-B', '-A']);
});

it("shares a hidden layer between a module's layers", async () => {
  const shared = resource(A);
  const providers = [B, C].flatMap((key) => shared.to(resource(key, [A])).toProviders());
  await (await testing({ providers }).compile()).close();
  expect(log).toEqual(['+A', '+B', '+C', '-C', '-B', '-A']);
});

it('releases an importing module before its import', async () => {
  const imports = [moduleOf({ providers: resource(A).toProviders(), exports: [A] })];
  await (await testing({ imports, providers: resource(B, [A]).toProviders() }).compile()).close();
  expect(log).toEqual(['+A', '+B', '-B', '-A']);
});

it('releases the others when one fails, and throws a LayerFailure', async () => {
  const failing = Layer.fromFactory(B, [A], () => err('no'));
  const compiled = testing({ providers: [...resource(A).toProviders(), ...failing.toProviders()] }).compile();
  await expect(compiled).rejects.toBeInstanceOf(LayerFailure);
  await expect(compiled).rejects.toMatchObject({ error: 'no' });
  expect(log).toEqual(['+A', '-A']);
});

it('builds nothing when all its tokens are overridden', async () => {
  const builder = testing({ providers: resource(A).and(resource(B)).toProviders() });
  const app = await builder.overrideProvider(A).useValue('a').overrideProvider(B).useValue('b').compile();
  expect([app.get(A), app.get(B), log]).toEqual(['a', 'b', []]);
});

it('gives two applications of one module class a lifetime each', async () => {
  const imports = [moduleOf({ providers: resource(A).toProviders() })];
  const first = await Test.createTestingModule({ imports }).compile();
  const second = await Test.createTestingModule({ imports }).compile();
  await first.close();
  expect(log).toEqual(['+A', '+A', '-A']);
  await second.close();
  expect(log).toEqual(['+A', '+A', '-A', '-A']);
});

it('builds a layer that provides nothing', async () => {
  const providers = Layer.module('Effects', { providers: [resource(A)] }).toProviders();
  await (await testing({ providers }).compile()).close();
  expect(log).toEqual(['+A', '-A']);
});

it('leaves to the module a token that is passed through, and refuses to replace one', async () => {
  const providers = [{ provide: A, useValue: 'a' }, ...resource(B, [A]).passthrough().toProviders()];
  const app = await testing({ providers }).compile();
  expect([app.get(A), app.get(B)]).toEqual(['a', 'Ba']);
  expect(() => resource(A, [A]).toProviders()).toThrow(WiringError);
});
