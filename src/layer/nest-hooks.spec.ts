import { Module, type ModuleMetadata } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { Layer, token, type Token } from './index.js';

const [A, B, C, D] = [token<object>('A'), token<object>('B'), token<object>('C'), token<object>('D')];
let log: string[];
beforeEach(() => (log = []));

const hooked = (name: string) => ({
  onModuleInit: () => log.push(`+${name}`),
  onApplicationShutdown: () => log.push(`-${name}`),
});
const service = (key: Token<object>, needs: Token<object>[] = []) =>
  Layer.fromFactory(key, needs, () => hooked(key.name)) as Layer<never, never, object>;
const resource = (key: Token<object>, needs: Token<object>[] = []) =>
  Layer.scoped(
    key,
    needs,
    () => ({}),
    () => new Promise(setImmediate).then(() => log.push(`-${key.name}`)),
  );
const same = (instance: object) => instance;

@Module({ providers: [{ provide: A, useFactory: () => hooked('A') }], exports: [A] })
class Plain {}

async function startAndStop(metadata: ModuleMetadata) {
  const app = await Test.createTestingModule(metadata).compile();
  await app.init();
  await app.close();
  return app;
}

describe('at shutdown', () => {
  it('releases a layer before the module that it imports', async () => {
    await startAndStop({ imports: [resource(B, [A]).toModule({ imports: [Plain] })] });
    expect(log).toEqual(['+A', '-B', '-A']);
  });

  it("releases a layer before another layer's module that it imports", async () => {
    const inner = Layer.make(resource(A)).toModule();
    await startAndStop({ imports: [inner, resource(B, [A]).toModule({ imports: [inner] })] });
    expect(log).toEqual(['-B', '-A']);
  });

  it('releases spread layers around the plain provider that stands between them', async () => {
    const plain = { provide: B, inject: [A], useFactory: () => hooked('B') };
    const layers = [resource(D, [C]), resource(A), resource(C, [B])];
    await startAndStop({ providers: [plain, ...layers.flatMap((layer) => layer.toProviders())] });
    expect(log).toEqual(['+B', '-D', '-C', '-B', '-A']);
  });
});

describe('an instance that is handed on has its hooks called once', () => {
  it.each<[string, () => Layer<never, never, never>]>([
    ['update', () => service(A).update(A, same).update(A, same)],
    ['map', () => service(A).map(A, B, same)],
    ['fromFactory', () => Layer.make(service(A), Layer.fromFactory(B, [A], same))],
    ['an operator', () => service(A).andTo(Layer.service(A).orDie())],
  ])('by %s', async (_, layer) => {
    await startAndStop({ imports: [layer().toModule()] });
    expect(log).toEqual(['+A', '-A']);
  });

  it.each<[string, () => ModuleMetadata]>([
    ['toModule', () => ({ imports: [Layer.fromFactory(B, [A], same).toModule({ imports: [Plain] })] })],
    ['toProviders', () => ({ imports: [Plain], providers: Layer.fromFactory(B, [A], same).toProviders() })],
  ])('from a plain module through %s, and is still found under its token', async (_, metadata) => {
    const app = await startAndStop(metadata());
    expect(log).toEqual(['+A', '-A']);
    expect(app.get(B)).toBe(app.get(A));
    expect(await app.resolve(B)).toBe(app.get(A));
  });

  it('outside those of its users, under whichever token they have it', async () => {
    const value = hooked('value');
    const values = Layer.fromValue(A, value).and(Layer.fromValue(B, value));
    await startAndStop({ imports: [Layer.make(values, service(C, [B]), service(D, [C])).toModule()] });
    expect(log).toEqual(['+value', '+C', '+D', '-D', '-C', '-value']);
  });

  it('in each application', async () => {
    const imports = [Layer.fromValue(A, hooked('A')).update(A, same).toModule()];
    await startAndStop({ imports });
    await startAndStop({ imports });
    expect(log).toEqual(['+A', '-A', '+A', '-A']);
  });
});

it('calls the hooks of both a service and the one that replaces it', async () => {
  await startAndStop({
    imports: [
      service(A)
        .update(A, () => hooked('new'))
        .toModule(),
    ],
  });
  expect(log).toEqual(['+A', '+new', '-new', '-A']);
});
