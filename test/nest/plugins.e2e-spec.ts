import type { ApolloServerPlugin } from '@apollo/server';
import { Plugin } from '@nestjs/apollo';
import { Module } from '@nestjs/common';
import { LOGGER, TODO_REPOSITORY, TodosModule } from '../../src/index.js';
import { createTestingModule, type TestApp } from '../../src/testing/index.js';
import { codeOf, serve } from '../support/app.js';

const heard: string[] = [];
const logger = { debug: jest.fn(), info: jest.fn(), warn: jest.fn(), error: jest.fn() };

@Plugin()
class Tracing implements ApolloServerPlugin {
  readonly #heard = heard;

  requestDidStart: ApolloServerPlugin['requestDidStart'] = async ({ request }) => {
    this.#heard.push(`from ${request.http?.headers.get('user-agent')}`);
    return {
      executionDidStart: async () => ({ willResolveField: ({ info }) => void heard.push(info.fieldName) }),
      didEncounterErrors: async ({ errors }) => void heard.push(errors[0]!.message),
    };
  };

  async serverWillStart() {
    this.#heard.push('started');
  }
}

@Module({ imports: [TodosModule], providers: [Tracing] })
class Traced {}

let app: TestApp;
beforeAll(async () => {
  const find = () => {
    throw new Error('secret');
  };
  app = await serve(
    createTestingModule({ features: [Traced] })
      .overrideProvider(TODO_REPOSITORY)
      .useValue({ find })
      .overrideProvider(LOGGER)
      .useValue(logger),
  );
});
afterAll(() => app.close());

it('calls the hooks of an execution every time, where the query would have been compiled', async () => {
  expect(heard).toEqual(['started']);
  const ada = await app.signUp('ada');
  for (let run = 0; run < 3; run += 1) {
    heard.length = 0;
    expect(await ada.run('{ me { alias } }')).toEqual({ alias: 'ada' });
    expect(heard).toEqual(['from node', 'me', 'alias']);
  }
});

it('shows a defect to the plugin and the log, once, and not to the client', async () => {
  const bob = await app.signUp();
  const reply = await bob.request('query ($id: ID!) { todo(id: $id) { id } }', bob.user);
  expect(heard.at(-1)).toBe('secret');
  expect(JSON.stringify(reply)).not.toContain('secret');
  expect(logger.error.mock.calls).toEqual([
    [{ requestId: reply.errors![0]!.extensions!.requestId, error: new Error('secret') }, expect.any(String)],
  ]);
});

it('keeps the error codes and the limits', async () => {
  const aliases = Array.from({ length: 51 }, (_, index) => `a${index}: __typename`).join(' ');
  const codes = ['{ todoLists { id } }', `{ ${aliases} }`, '{ nothing }'].map((query) =>
    codeOf(app.anonymous.request(query)),
  );
  expect(await Promise.all(codes)).toEqual([
    'UNAUTHENTICATED',
    'LIMIT_EXCEEDED',
    'GRAPHQL_VALIDATION_FAILED',
  ]);
});
