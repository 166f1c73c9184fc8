import type { Provider } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { ok } from 'neverthrow';
import { FEATURES } from '../../src/index.js';
import { declaredBy } from '../../src/peers/nest-metadata.js';
import { ENVIRONMENT } from '../../src/platform/config/environment.js';
import { classOf } from '../../src/platform/modules/feature-modules.js';

function nameOf(provider: Provider): string {
  const token = 'provide' in provider ? provider.provide : provider;
  return typeof token === 'function' ? token.name : String(token);
}

// Reading the environment is the whole job of a settings provider, so it gets an empty one.
const emptyEnvironment = { provide: ENVIRONMENT, useValue: { read: () => ok({}) } };

// A constructor may keep its dependencies or wrap them in a lazy helper. Calling one would throw on these mocks.
describe.each(FEATURES.map(classOf).map((feature) => [feature.name, feature] as const))(
  '%s',
  (_, feature) => {
    it.each(declaredBy(feature, 'providers').map((provider) => [nameOf(provider), provider] as const))(
      'builds %s without using its dependencies',
      async (_, provider) => {
        const module = Test.createTestingModule({ providers: [provider, emptyEnvironment] }).useMocker(
          () => ({}),
        );
        await expect(module.compile()).resolves.toBeDefined();
      },
    );
  },
);
