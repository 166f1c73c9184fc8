import { GraphQLSchemaHost } from '@nestjs/graphql';
import { buildClientSchema, getIntrospectionQuery, isEnumType } from 'graphql';
import { errAsync } from 'neverthrow';
import { storeUnavailable } from '../../src/platform/results/errors.js';
import { LOGGER } from '../../src/platform/observability/logger.js';
import { createTestingModule, type TestApp } from '../../src/testing/index.js';
import { TODO_REPOSITORY } from '../../src/features/todos/ports/todo.repository.js';
import { badFields, codeOf, serve, startApp } from '../support/app.js';

const SECRET = 'SELECT * FROM /srv/secret';
const logger = { debug: jest.fn(), info: jest.fn(), warn: jest.fn(), error: jest.fn() };
let app: TestApp;

beforeAll(async () => {
  const broken = {
    find: () => {
      throw new Error(SECRET);
    },
    list: () => errAsync(storeUnavailable(new Error(SECRET))),
  };
  app = await serve(
    createTestingModule()
      .overrideProvider(TODO_REPOSITORY)
      .useValue(broken)
      .overrideProvider(LOGGER)
      .useValue(logger),
  );
});
afterAll(() => app.close());

it('answers an unknown path with a 404', async () => {
  expect((await fetch(new URL('/nowhere', app.url))).status).toBe(404);
});

it.each(['{}', '{', '[]', '', '{"query":"{"}', '{"query":"{ nothing }"}'])(
  'explains the body %j without a trace',
  async (body) => {
    const response = await fetch(app.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    const text = await response.text();
    expect(JSON.parse(text).errors[0].extensions.code).toMatch(/^(BAD_REQUEST|GRAPHQL_\w+_FAILED)$/);
    expect(text).not.toMatch(/stack|node_modules|\.[jt]s\b/);
  },
);

it('logs a defect, and shows the client only its request id, interpreted or compiled', async () => {
  const ada = await app.signUp();
  for (let run = 0; run < 3; run += 1) {
    const reply = await ada.request('query ($id: ID!) { todo(id: $id) { id } }', ada.user);
    const { code, requestId } = reply.errors![0]!.extensions!;
    expect(code).toBe('INTERNAL_SERVER_ERROR');
    expect(JSON.stringify(reply)).not.toContain('secret');
    expect(logger.error).toHaveBeenLastCalledWith(
      { requestId, error: new Error(SECRET) },
      expect.any(String),
    );
  }
});

it('reports an outage as UNAVAILABLE, without its cause', async () => {
  const reply = await (await app.signUp()).request('{ todos { totalCount } }');
  expect(await codeOf(reply)).toBe('UNAVAILABLE');
  expect(JSON.stringify(reply)).not.toContain('secret');
});

it('lists the fields of variables that have the wrong type', async () => {
  const query = 'mutation ($input: CreateUserInput!) { signUp(input: $input) { token } }';
  const input = { alias: 5, password: 'long enough', age: 'nine' };
  expect(await badFields(app.anonymous.request(query, { input }))).toEqual(['age', 'alias']);
  expect(await badFields(app.anonymous.request(query))).toEqual(['input']);
});

it('is open to introspection', async () => {
  const { data } = await app.anonymous.request(getIntrospectionQuery());
  expect(buildClientSchema(data).getType('Todo')).toBeDefined();
});

it('describes every type, field, argument and enum value', () => {
  const types = Object.values(app.get(GraphQLSchemaHost).schema.getTypeMap()).filter(
    ({ name }) => !name.startsWith('__'),
  );
  const parts = types.flatMap((type): any[] => {
    const fields: any[] = 'getFields' in type ? Object.values(type.getFields()) : [];
    const own = ['Query', 'Mutation', 'Subscription'].includes(type.name) ? [] : [type];
    return [
      ...own,
      ...fields,
      ...fields.flatMap(({ args = [] }) => args),
      ...(isEnumType(type) ? type.getValues() : []),
    ];
  });
  expect(parts.filter(({ description }) => !description).map(({ name }) => name)).toEqual([]);
});

describe('CORS', () => {
  const allowed = async (url: string, origin: string) => {
    const headers = {
      origin,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'authorization',
    };
    return (
      (await fetch(url, { method: 'OPTIONS', headers })).headers.get('access-control-allow-origin') === origin
    );
  };

  it('allows any port of localhost by default', async () => {
    const origins = ['http://localhost:5173', 'http://127.0.0.1:3000', 'http://localhost.example.com'];
    expect(await Promise.all(origins.map((origin) => allowed(app.url, origin)))).toEqual([true, true, false]);
  });

  it('allows only the configured origins once there are some', async () => {
    await using configured = await startApp('memory', {
      settings: { STRATA_CORS_ORIGINS: 'https://a.example/, https://b.example' },
    });
    const origins = ['https://a.example', 'https://b.example', 'http://localhost:5173'];
    expect(await Promise.all(origins.map((origin) => allowed(configured.url, origin)))).toEqual([
      true,
      true,
      false,
    ]);
  });
});
