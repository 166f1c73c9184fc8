// The files in exports/ name all that was released. A lost type stops them from compiling.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import * as layer from './exports/layer.js';
import * as main from './exports/main.js';
import * as testing from './exports/testing.js';

for (const [name, entry] of Object.entries({ main, layer, testing })) {
  await it(`gives a value for each released name of the ${name} entry`, () => {
    const missing = Object.entries<unknown>(entry).filter(([, value]) => value === undefined);
    assert.deepEqual(missing, []);
  });
}
