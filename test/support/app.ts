import type { INestApplication, ModuleMetadata } from '@nestjs/common';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Test, type TestingModuleBuilder } from '@nestjs/testing';
import {
  createTestingModule,
  TestApp,
  type GraphqlReply,
  type TestingOptions,
} from '../../src/testing/index.js';
import { ON_EXPRESS } from './adapter.js';
import { emptyStore, type StoreKind } from './stores.js';

export const IN_MEMORY = { DATABASE_URL: 'memory:', STRATA_LOG_LEVEL: 'silent' };

interface Serving {
  prepare?: (nest: INestApplication) => unknown;
  path?: string;
}

export async function serve(builder: TestingModuleBuilder, { prepare, path }: Serving = {}) {
  const nest = (await builder.compile()).createNestApplication(
    ON_EXPRESS ? new ExpressAdapter() : new FastifyAdapter(),
    { logger: false },
  );
  await prepare?.(nest);
  return (await TestApp.listen(nest, path)) as TestApp;
}

/** Someone else's application, with Strata among its imports. */
export function serveHost(metadata: ModuleMetadata, serving?: Serving) {
  return serve(Test.createTestingModule(metadata), serving);
}

export async function startApp(kind: StoreKind, options: TestingOptions = {}) {
  const settings = { DATABASE_URL: await emptyStore(kind), ...options.settings };
  return serve(createTestingModule({ ...options, settings }));
}

export async function codeOf(reply: GraphqlReply | Promise<GraphqlReply>) {
  return (await reply).errors?.[0]?.extensions?.code ?? 'OK';
}

/** The paths of a BAD_USER_INPUT, or the code of any other outcome. */
export async function badFields(pending: Promise<GraphqlReply>) {
  const reply = await pending;
  const code = await codeOf(reply);
  if (code !== 'BAD_USER_INPUT') return code;
  return (reply.errors![0]!.extensions!.fields as { path: string }[]).map(({ path }) => path);
}

/** For `await using`. */
export async function compiled(builder: TestingModuleBuilder) {
  const module = await builder.compile();
  return Object.assign(module, { [Symbol.asyncDispose]: () => module.close() });
}
