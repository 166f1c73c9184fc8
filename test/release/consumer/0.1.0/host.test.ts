import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Args, Mutation, Query, Resolver } from '@nestjs/graphql';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import {
  CLOCK,
  Me,
  Public,
  RegistrationService,
  StrataModule,
  TodoService,
  unwrap,
  UserService,
  type Actor,
  type Clock,
  type StrataOptions,
} from 'strata-server';
import { Inject } from 'strata-server/layer';
import { GraphqlClient, TEST_PASSWORD, type GraphqlReply, type SignedInClient } from 'strata-server/testing';

@Controller('aliases')
class AliasesController {
  constructor(private readonly users: UserService) {}

  @Get('ada')
  async ada() {
    return (await this.users.playerByAlias('ada')).unwrapOr(undefined)?.alias;
  }
}

@Resolver()
class HostResolver {
  constructor(
    private readonly todos: TodoService,
    @Inject(CLOCK) private readonly clock: Clock,
  ) {}

  @Public()
  @Query(() => String)
  hostGreeting(@Me() actor: Actor | undefined) {
    return `Hello, ${actor?.role ?? 'stranger'}, at ${this.clock.now()}`;
  }

  @Mutation(() => String)
  async hostJot(@Me() actor: Actor, @Args('title') title: string) {
    return (await unwrap(this.todos.create(actor, { title }))).id;
  }
}

const options: StrataOptions = { settings: { DATABASE_URL: 'memory:', STRATA_LOG_LEVEL: 'silent' } };

@Module({
  imports: [StrataModule.forRoot(options)],
  controllers: [AliasesController],
  providers: [HostResolver],
})
class HostModule {}

const app = await NestFactory.create(HostModule, new FastifyAdapter(), {
  logger: false,
  abortOnError: false,
});
await app.listen(0, '127.0.0.1');
const origin = await app.getUrl();
const anonymous = new GraphqlClient(`${origin}/graphql`);
const ada: SignedInClient = await anonymous.signUp('Ada');
const codeOf = ({ errors }: GraphqlReply) => errors?.[0]?.extensions?.code;

try {
  await it("injects a service into the host's controller", async () => {
    assert.equal(await (await fetch(`${origin}/aliases/ada`)).text(), 'Ada');
  });

  await it("opens the host's public operation to anyone, and tells it who calls", async () => {
    assert.match(await anonymous.run('{ hostGreeting }'), /^Hello, stranger, at \d+$/);
    assert.match(await ada.run('{ hostGreeting }'), /^Hello, MEMBER/);
  });

  await it("locks the host's other operations", async () => {
    assert.equal(codeOf(await anonymous.request('mutation { hostJot(title: "Tea") }')), 'UNAUTHENTICATED');
  });

  await it("unwraps a service's value or error in the host's resolver", async () => {
    const id = await ada.run<string>('mutation { hostJot(title: "Tea") }');
    assert.deepEqual(await ada.run('query ($id: ID!) { todo(id: $id) { title } }', { id }), { title: 'Tea' });
    assert.equal(codeOf(await ada.request('mutation { hostJot(title: " ") }')), 'BAD_USER_INPUT');
  });

  await it('lets the host make the first admin', async () => {
    assert.equal(await unwrap(app.get(RegistrationService).ensureAdmin(TEST_PASSWORD)), true);
    assert.deepEqual(await (await anonymous.signIn('admin')).run('{ me { role } }'), { role: 'ADMIN' });
  });
} finally {
  await app.close();
}
