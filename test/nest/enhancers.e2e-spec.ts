import {
  BadRequestException,
  Catch,
  Controller,
  ForbiddenException,
  Get,
  ImATeapotException,
  Injectable,
  InternalServerErrorException,
  Module,
  NotFoundException,
  ParseUUIDPipe,
  UseFilters,
  UseGuards,
  UseInterceptors,
  ValidationPipe,
  type CallHandler,
  type ExecutionContext,
} from '@nestjs/common';
import {
  Args,
  Field,
  GqlExecutionContext,
  InputType,
  Parent,
  Query,
  registerEnumType,
  ResolveField,
  Resolver,
} from '@nestjs/graphql';
import { MinLength } from 'class-validator';
import { GraphQLError, GraphQLScalarType } from 'graphql';
import { err } from 'neverthrow';
import { map } from 'rxjs';
import { CLOCK, TodosModule, type Clock, type Todo } from '../../src/index.js';
import { Inject, notFound, Public, TodoType, unwrap } from '../../src/kit.js';
import { AccessGuard } from '../../src/platform/graphql/access/access.guard.js';
import { DomainErrorFilter } from '../../src/platform/graphql/errors/domain-error.filter.js';
import { createTestingModule, type TestApp } from '../../src/testing/index.js';
import { badFields, codeOf, serve } from '../support/app.js';
import { connect } from '../support/sockets.js';

const LOCKED = {
  kind: 'NoteLocked',
  code: 'NOTE_LOCKED',
  message: 'It is locked.',
  extensions: { until: 5 },
};

const THROWN: Record<string, Error> = {
  notFound: new NotFoundException('No such note.'),
  forbidden: new ForbiddenException(),
  bad: new BadRequestException('Too short.'),
  teapot: new ImATeapotException(),
  coded: new GraphQLError('Pay first.', { extensions: { code: 'UNPAID', price: 3 } }),
  uncoded: new GraphQLError('secret'),
  internal: new InternalServerErrorException('secret'),
};

@Injectable()
class TenantGuard {
  constructor(@Inject(CLOCK) private readonly clock: Clock) {}

  canActivate(execution: ExecutionContext) {
    return (
      this.clock.now() > 0 &&
      GqlExecutionContext.create(execution).getContext().req.headers['x-tenant'] === 'ours'
    );
  }
}

@Injectable()
class Shouting {
  intercept(_: ExecutionContext, next: CallHandler<string>) {
    return next.handle().pipe(map((text) => text.toUpperCase()));
  }
}

@Catch(RangeError)
class RangeFilter {
  catch() {
    return new GraphQLError('Out of range.', { extensions: { code: 'RANGE' } });
  }
}

const Size = { SMALL: 1, LARGE: 2 };
registerEnumType(Size, { name: 'Size' });
const Cents = new GraphQLScalarType({ name: 'Cents', parseValue: (euros) => Number(euros) * 100 });

@InputType()
class Order {
  @Field(() => Size) size!: number;
  @Field(() => Cents) price!: number;
}

@InputType()
class PenName {
  @Field() @MinLength(3) name!: string;
}

@Public()
@Resolver(() => TodoType)
class HostResolver {
  @Query(() => String) @UseGuards(TenantGuard) guarded() {
    return 'in';
  }
  @Query(() => String) @UseInterceptors(Shouting) shouted() {
    return 'hello';
  }
  @Query(() => String) piped(@Args('id', ParseUUIDPipe) id: string) {
    return id;
  }
  @Query(() => String) validated(@Args('input', new ValidationPipe()) input: PenName) {
    return input.name;
  }
  @Query(() => String) @UseFilters(RangeFilter) filtered() {
    throw new RangeError('secret');
  }
  @Query(() => String) thrown(@Args('name') name: string) {
    throw THROWN[name]!;
  }
  @Query(() => String) locked() {
    return unwrap(err(LOCKED));
  }
  @Query(() => String) fromNode() {
    return unwrap(err(Object.assign(new Error('secret'), { code: 'ENOENT' }) as never));
  }
  @Query(() => Date) dayAfter(@Args('at') at: Date) {
    return new Date(at.getTime() + 86_400_000);
  }
  @Query(() => String) ordered(@Args('input') { size, price }: Order) {
    return `${size} for ${price}`;
  }
  @ResolveField(() => Number) letters(@Parent() todo: Todo) {
    return todo.title.length;
  }
  @ResolveField(() => String, { nullable: true }) note() {
    return unwrap(err(LOCKED));
  }
}

@Controller('notes')
class HostController {
  @Get('missing') missing() {
    return unwrap(err(notFound('note')));
  }
}

@Module({ imports: [TodosModule], providers: [HostResolver], controllers: [HostController] })
class HostFeature {}

const builder = () => createTestingModule({ features: [HostFeature] });
let app: TestApp;
beforeAll(async () => (app = await serve(builder())));
afterAll(() => app.close());

/** The second run of a query is compiled. */
async function errorOf(query: string) {
  const [first, second] = [await app.anonymous.request(query), await app.anonymous.request(query)];
  const overSocket = await (await connect(app.anonymous)).request(query);
  expect([await codeOf(second), await codeOf(overSocket)]).toEqual([
    await codeOf(first),
    await codeOf(first),
  ]);
  expect(JSON.stringify([first, second, overSocket])).not.toContain('secret');
  return { message: first.errors![0]!.message, ...first.errors![0]!.extensions };
}

it.each([
  ['{ guarded }', { code: 'FORBIDDEN' }],
  [
    '{ piped(id: "x") }',
    { code: 'BAD_USER_INPUT', fields: [{ path: '', message: expect.stringContaining('uuid') }] },
  ],
  [
    '{ validated(input: { name: "x" }) }',
    { code: 'BAD_USER_INPUT', fields: [{ path: 'name', message: expect.stringContaining('3') }] },
  ],
  ['{ filtered }', { code: 'RANGE', message: 'Out of range.' }],
  ['{ thrown(name: "notFound") }', { code: 'NOT_FOUND', message: 'No such note.' }],
  ['{ thrown(name: "forbidden") }', { code: 'FORBIDDEN' }],
  ['{ thrown(name: "bad") }', { code: 'BAD_USER_INPUT', message: 'Too short.' }],
  ['{ thrown(name: "teapot") }', { code: 'BAD_REQUEST' }],
  ['{ thrown(name: "coded") }', { code: 'UNPAID', price: 3, message: 'Pay first.' }],
  ['{ thrown(name: "uncoded") }', { code: 'INTERNAL_SERVER_ERROR' }],
  ['{ thrown(name: "internal") }', { code: 'INTERNAL_SERVER_ERROR' }],
  ['{ locked }', { code: 'NOTE_LOCKED', until: 5, message: 'It is locked.' }],
  ['{ fromNode }', { code: 'INTERNAL_SERVER_ERROR' }],
])('answers %s with %j', async (query, expected) => {
  expect(await errorOf(query)).toMatchObject(expected);
});

it('gives a class guard its dependencies and the request', async () => {
  const response = await fetch(`${app.url}?query={guarded}`, { headers: { 'x-tenant': 'ours' } });
  expect(await response.json()).toEqual({ data: { guarded: 'in' } });
});

it('runs an interceptor, in a class that is public as a whole', async () => {
  expect(await app.anonymous.run('{ shouted }')).toBe('HELLO');
});

it("takes a host's Date for a DateTime", async () => {
  const query = 'query ($at: DateTime!) { dayAfter(at: $at) }';
  expect(await app.anonymous.run(query, { at: '2027-01-31T09:30:00+01:00' })).toBe(
    '2027-02-01T08:30:00.000Z',
  );
  for (const at of ['2027-02-30T00:00:00Z', '2027-01-31', 'soon', 5])
    expect(await badFields(app.anonymous.request(query, { at }))).toEqual(['at']);
});

it("parses a host's scalar and enum once, and fills in an input's defaults, at every run", async () => {
  const ada = await app.signUp();
  const repeating = { title: 'Tea', due: { date: '2027-01-04' }, recurrence: { rule: 'FREQ=DAILY' } };
  for (let run = 0; run < 3; run += 1) {
    expect(
      await ada.run('query ($input: Order!) { ordered(input: $input) }', {
        input: { size: 'LARGE', price: 3 },
      }),
    ).toBe('2 for 300');
    expect(
      await ada.run(
        'mutation ($input: CreateTodoInput!) { createTodo(input: $input) { recurrence { from } } }',
        { input: repeating },
      ),
    ).toEqual({ recurrence: { from: 'DUE_DATE' } });
  }
});

it("adds a host's fields to Strata's types, with their errors", async () => {
  const reply = await (
    await app.signUp()
  ).request('mutation { createTodo(input: { title: "Tea" }) { letters note } }');
  expect([reply.data, await codeOf(reply)]).toEqual([
    { createTodo: { letters: 3, note: null } },
    'NOTE_LOCKED',
  ]);
});

it('turns a domain error in a controller into its HTTP status', async () => {
  const response = await fetch(new URL('/notes/missing', app.url));
  expect([response.status, await response.json()]).toEqual([
    404,
    { statusCode: 404, code: 'NOT_FOUND', message: 'No such note.' },
  ]);
});

it('lets a test replace the global guard, the global filter and a class guard', async () => {
  await using replaced = await serve(
    builder()
      .overrideProvider(AccessGuard)
      .useValue({ canActivate: (execution: ExecutionContext) => execution.getHandler().name !== 'shouted' })
      .overrideProvider(DomainErrorFilter)
      .useValue({ catch: () => 'filtered' })
      .overrideGuard(TenantGuard)
      .useValue({ canActivate: () => true }),
  );
  expect(await replaced.anonymous.run('{ locked }')).toBe('filtered');
  expect(await replaced.anonymous.run('{ guarded }')).toBe('in');
  expect(await replaced.anonymous.run('{ shouted }')).toBe('filtered');
});
