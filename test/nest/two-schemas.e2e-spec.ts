import { ApolloDriver, type ApolloDriverConfig } from '@nestjs/apollo';
import { Field, GraphQLModule, ObjectType, Query, Resolver } from '@nestjs/graphql';
import { Module } from '@nestjs/common';
import { StrataModule } from '../../src/index.js';
import { GraphqlClient } from '../../src/testing/index.js';
import { IN_MEMORY, serveHost } from '../support/app.js';

// The names User, me and DateTime are Strata's too.

@ObjectType('User')
class Customer {
  @Field() name!: string;
  @Field() since!: Date;
  @Field(() => Customer, { nullable: true }) referrer?: Customer;
}

@Resolver()
class ShopResolver {
  @Query(() => Customer) me() {
    return { name: 'a customer', since: new Date(0) };
  }
}

@Module({ providers: [ShopResolver] })
class ShopModule {}

const strata = () => StrataModule.forRoot({ settings: IN_MEMORY });
const shop = () =>
  GraphQLModule.forRoot<ApolloDriverConfig>({
    driver: ApolloDriver,
    autoSchemaFile: true,
    path: '/shop',
    include: [ShopModule],
  });

it.each([
  ['before', strata, shop],
  ['after', shop, strata],
])("runs beside a host's GraphQLModule whose names clash, when imported %s it", async (_, first, second) => {
  await using app = await serveHost({ imports: [first(), ShopModule, second()] });
  expect(await new GraphqlClient(new URL('/shop', app.url).href).run('{ me { name since } }')).toEqual({
    name: 'a customer',
    since: '1970-01-01T00:00:00.000Z',
  });
  expect(await (await app.signUp('ada')).run('{ me { alias } }')).toEqual({ alias: 'ada' });
});
