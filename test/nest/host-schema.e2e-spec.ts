import { ApolloDriver, type ApolloDriverConfig } from '@nestjs/apollo';
import { GraphQLModule, Query, Resolver } from '@nestjs/graphql';
import { FEATURES, HostSchema, StrataModule, TodosModule } from '../../src/index.js';
import { StrataTypes } from '../../src/kit.js';
import { GraphqlClient } from '../../src/testing/index.js';
import { codeOf, IN_MEMORY, serveHost } from '../support/app.js';
import { connect } from '../support/sockets.js';

@Resolver()
class HelloResolver {
  @Query(() => String) hello() {
    return 'hello';
  }
}

const stock = (options: ApolloDriverConfig) =>
  GraphQLModule.forRoot<ApolloDriverConfig>({
    driver: ApolloDriver,
    autoSchemaFile: true,
    path: '/shop',
    ...options,
  });

it('keeps its operations locked in a schema that took them in by default', async () => {
  await using app = await serveHost({
    imports: [StrataModule.forRoot({ settings: IN_MEMORY }), stock({})],
    providers: [HelloResolver],
  });
  const shop = new GraphqlClient(new URL('/shop', app.url).href);
  const codes = ['{ hello }', '{ todoLists { id } }', '{ leaderboard { rank } }'].map((query) =>
    codeOf(shop.request(query)),
  );
  expect(await Promise.all(codes)).toEqual(['OK', 'UNAUTHENTICATED', 'UNAUTHENTICATED']);
});

it('has its features served in that schema, with their relations and events', async () => {
  const graphql = GraphQLModule.forRootAsync<ApolloDriverConfig>({
    driver: ApolloDriver,
    inject: [HostSchema],
    useFactory: (host: HostSchema) => ({
      autoSchemaFile: true,
      subscriptions: { 'graphql-ws': true },
      ...host.options(),
    }),
  });
  await using app = await serveHost({
    imports: [StrataModule.forCore({ settings: IN_MEMORY }), ...FEATURES, graphql],
    providers: [HelloResolver],
  });
  const ada = await app.signUp();
  const changes = await (await connect(ada)).subscribe('subscription { todoChanged { todo { title } } }');
  await ada.run('mutation { createTodo(input: { title: "Tea" }) { id } }');

  expect(await app.anonymous.run('{ hello }')).toBe('hello');
  expect(await changes.event()).toEqual({ todo: { title: 'Tea' } });
  expect(await ada.run('{ todos { totalCount nodes { completed subtasks { id } } } }')).toEqual({
    totalCount: 1,
    nodes: [{ completed: false, subtasks: [] }],
  });
});

it('has one feature served in a schema that lists its modules', async () => {
  const graphql = GraphQLModule.forRootAsync<ApolloDriverConfig>({
    driver: ApolloDriver,
    inject: [HostSchema],
    useFactory: (host: HostSchema) => ({
      autoSchemaFile: true,
      include: [TodosModule, StrataTypes],
      ...host.options(),
    }),
  });
  await using app = await serveHost({
    imports: [StrataModule.forCore({ settings: IN_MEMORY }), ...FEATURES, graphql],
  });
  const ada = await app.signUp();
  const codes = ['{ todoLists { id } }', '{ games { totalCount } }'].map((query) =>
    codeOf(ada.request(query)),
  );
  expect(await Promise.all(codes)).toEqual(['OK', 'GRAPHQL_VALIDATION_FAILED']);
});
