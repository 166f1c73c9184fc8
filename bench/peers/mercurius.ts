// Nest with Fastify, Mercurius, its JIT, its loaders and prepared SQL. The token is looked up in the context, with no guard.
import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Args, Context, GraphQLModule, ID, Mutation, Query, Resolver } from '@nestjs/graphql';
import { MercuriusDriver, type MercuriusDriverConfig } from '@nestjs/mercurius';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyRequest } from 'fastify';
import { CreateTodoInput, TodoConnection, TodosArgs, TodoType, UpdateTodoInput } from './graphql-types.js';
import { createTodo, findTodo, ownerOf, pageOfTodos, RELATIONS, updateTodo } from './prepared-sql.js';
import { type Page, PORT, type Todo } from './rules.js';

@Resolver()
class TodoResolver {
  @Query(() => TodoType, { nullable: true })
  todo(@Context('owner') owner: string, @Args('id', { type: () => ID }) id: string): Todo | null {
    return findTodo(owner, id);
  }

  @Query(() => TodoConnection)
  todos(@Context('owner') owner: string, @Args() { first, filter }: TodosArgs): Page {
    return pageOfTodos(owner, first, filter?.completed === false);
  }

  @Mutation(() => TodoType)
  createTodo(@Context('owner') owner: string, @Args('input') input: CreateTodoInput): Todo {
    return createTodo(owner, input.title);
  }

  @Mutation(() => TodoType)
  updateTodo(
    @Context('owner') owner: string,
    @Args('id', { type: () => ID }) id: string,
    @Args('input') input: UpdateTodoInput,
  ): Todo {
    return updateTodo(owner, id, input.title);
  }
}

/** Without its cache, which would stringify each todo. */
const loaders = Object.fromEntries(
  Object.entries(RELATIONS).map(([name, load]) => {
    const loader = (queries: { obj: Todo }[], context: object): Promise<unknown[]> =>
      Promise.resolve(
        load(
          (context as { owner: string }).owner,
          queries.map(({ obj }) => obj),
        ),
      );
    return [name, { loader, opts: { cache: false } }];
  }),
);

@Module({
  imports: [
    GraphQLModule.forRoot<MercuriusDriverConfig>({
      driver: MercuriusDriver,
      autoSchemaFile: true,
      jit: 1,
      loaders: { Todo: loaders },
      context: (request: FastifyRequest) => ({ owner: ownerOf(request.headers.authorization) }),
    }),
  ],
  providers: [TodoResolver],
})
class AppModule {}

await (
  await NestFactory.create(AppModule, new FastifyAdapter(), { logger: false })
).listen(PORT, '127.0.0.1');
