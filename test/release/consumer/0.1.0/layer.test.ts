import assert from 'node:assert/strict';
import { it } from 'node:test';
import { err, ok } from 'neverthrow';
import { Layer, token, WiringError, type Reloadable, type Schedule } from 'strata-server/layer';
import { valueOf } from '../support.js';

const NAME = token<string>('Name');
const COUNT = token<number>('Count');

await it('builds a layer, and releases what it acquired', async () => {
  const released: number[] = [];
  const length = Layer.scoped(
    COUNT,
    [NAME],
    (name) => name.length,
    (count) => released.push(count),
  );
  const runtime = await valueOf(Layer.make(length, Layer.fromValue(NAME, 'Ada')).build());
  assert.equal(runtime.get(NAME).toUpperCase(), 'ADA');
  await valueOf(runtime.close());
  assert.deepEqual(released, [3]);
});

await it('retries a layer on a schedule', async () => {
  let tries = 0;
  const schedule: Schedule<string> = { retries: 2, delayMs: 1 };
  const flaky = Layer.fromFactory(COUNT, [], () => (++tries < 3 ? err('not yet') : ok(tries)));
  await using runtime = await valueOf(flaky.retry(schedule).build());
  assert.equal(runtime.get(COUNT), 3);
});

await it('reloads a service', async () => {
  let builds = 0;
  const HANDLE = token<Reloadable<number, never>>('Handle');
  await using runtime = await valueOf(
    Layer.fromFactory(COUNT, [], () => ++builds)
      .reloadable(COUNT, HANDLE)
      .build(),
  );
  await valueOf(runtime.get(HANDLE).reload());
  assert.equal(builds, 2);
});

await it('refuses two layers for one token', () => {
  assert.throws(
    () => Layer.fromValue(NAME, 'Ada').and(Layer.fromValue(NAME, 'Grace')).toMermaid(),
    WiringError,
  );
});
