import {
  Body,
  Controller,
  Get,
  Injectable,
  Module,
  Post,
  ValidationPipe,
  type INestApplication,
} from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { TodoEvents } from '../../src/features/todos/index.js';
import { StrataModule, TodoService, type StrataOptions } from '../../src/index.js';
import { EVENT_BUS } from '../../src/kit.js';
import { TestApp } from '../../src/testing/index.js';
import { IN_MEMORY, serveHost } from '../support/app.js';
import { connect } from '../support/sockets.js';

const strata = (options: StrataOptions = {}) => StrataModule.forRoot({ settings: IN_MEMORY, ...options });
const CREATE =
  'mutation ($input: CreateTodoInput!) { createTodo(input: $input) { title notes tags completed due { date } } }';

@Controller()
class HostController {
  @Get() home() {
    return 'ours';
  }
  @Get('health/live') live() {
    return 'ours too';
  }
  @Post('echo') echo(@Body() body: object) {
    return body;
  }
}

const get = (app: TestApp, path: string, init?: RequestInit) => fetch(new URL(path, app.url), init);
const textAt = async (app: TestApp, path: string) =>
  (await get(app, path, { headers: { accept: 'text/html' } })).text();
const preflight = (app: TestApp, path: string, origin: string) =>
  get(app, path, { method: 'OPTIONS', headers: { origin, 'access-control-request-method': 'POST' } }).then(
    ({ headers }) => headers.get('access-control-allow-origin'),
  );

it('runs in an application that names no adapter', async () => {
  const module = await Test.createTestingModule({ imports: [strata()] }).compile();
  await using app = await TestApp.listen(module.createNestApplication());
  expect((await app.signUp('ada')).user.alias).toBe('ada');
});

it("leaves a host's routes and body parser alone, and takes a body past that parser's limit", async () => {
  await using app = await serveHost({ imports: [strata()], controllers: [HostController] });
  const json = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"a":1}' };
  expect([
    await textAt(app, '/'),
    await textAt(app, '/health/live'),
    await (await get(app, '/echo', json)).json(),
  ]).toEqual(['ours', 'ours too', { a: 1 }]);
  const notes = 'ü'.repeat(90_000);
  expect((await (await app.signUp()).run(CREATE, { input: { title: 'Long', notes } })).notes).toBe(notes);
});

it('answers preflights for its own routes only', async () => {
  await using app = await serveHost({ imports: [strata()], controllers: [HostController] });
  const origin = 'http://localhost:5173';
  expect([
    await preflight(app, '/graphql', origin),
    await preflight(app, '/echo', origin),
    await preflight(app, '/', origin),
  ]).toEqual([origin, null, null]);
});

it("starts beside a host's CORS, whose policy then holds too", async () => {
  const origin = 'https://host.example';
  await using app = await serveHost(
    { imports: [strata()] },
    { prepare: (nest) => nest.enableCors({ origin: [origin] }) },
  );
  expect(await preflight(app, '/graphql', origin)).toBe(origin);
  const { headers } = await get(app, '/graphql?query={__typename}', { headers: { origin } });
  expect(headers.get('access-control-allow-origin')).toBe(origin);
});

it("gets its inputs whole through a host's ValidationPipe", async () => {
  const prepare = (nest: INestApplication) => nest.useGlobalPipes(new ValidationPipe({ whitelist: true }));
  await using app = await serveHost({ imports: [strata()] }, { prepare });
  const input = { title: 'Tea', notes: 'Green', tags: ['home'], due: { date: '2027-01-31' } };
  expect(await (await app.signUp()).run(CREATE, { input })).toEqual({ ...input, completed: false });
});

it("takes its settings, another path and no pages from a host's factory", async () => {
  @Module({ providers: [{ provide: 'path', useValue: '/todo-api' }], exports: ['path'] })
  class HostConfig {}
  const configured = StrataModule.forRootAsync({
    imports: [HostConfig],
    inject: ['path'],
    useFactory: async (path: string) => ({ settings: IN_MEMORY, path, pages: false }),
  });
  await using app = await serveHost({ imports: [configured] }, { path: '/todo-api' });
  const ada = await app.signUp('ada');
  expect((await (await connect(ada)).request('{ me { alias } }')).data).toEqual({ me: { alias: 'ada' } });
  const statuses = ['/', '/app/', '/playground/', '/graphql', '/health/ready'].map(
    async (path) => (await get(app, path)).status,
  );
  expect(await Promise.all(statuses)).toEqual([404, 404, 404, 404, 200]);
  expect(await textAt(app, '/todo-api')).not.toContain('<script');
});

it("lends its services and events to any of a host's modules", async () => {
  const heard: unknown[] = [];
  @Injectable()
  class Chores {
    constructor(
      readonly todos: TodoService,
      readonly events: TodoEvents,
    ) {}
  }
  @Module({ providers: [Chores] })
  class Inner {}
  await using app = await serveHost({ imports: [Inner, strata()] });
  const actor = { ...(await app.signUp()).user, role: 'MEMBER', timeZone: 'UTC' } as never;
  const changes = app.get(Chores).events.watch(actor);
  app.get(EVENT_BUS).listen('chores', (message) => heard.push(message));

  const { id } = (await app.get(Chores).todos.create(actor, { title: 'Tea' }))._unsafeUnwrap();
  (await app.get(EVENT_BUS).publish('chores', id))._unsafeUnwrap();

  expect([(await changes.next()).value, heard]).toEqual([{ kind: 'CREATED', todoId: id }, [id]]);
});
