// Nest as its documentation teaches: Express, Apollo, a guard, TypeORM's repositories, and DataLoader.
import 'reflect-metadata';
import type { IncomingMessage } from 'node:http';
import { ApolloDriver, type ApolloDriverConfig } from '@nestjs/apollo';
import { type CanActivate, type ExecutionContext, Injectable, Module, UseGuards } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  Args,
  Context,
  GqlExecutionContext,
  GraphQLModule,
  ID,
  Mutation,
  Parent,
  Query,
  ResolveField,
  Resolver,
} from '@nestjs/graphql';
import { InjectRepository, TypeOrmModule } from '@nestjs/typeorm';
import type { Database } from 'better-sqlite3';
import DataLoader from 'dataloader';
import { Column, Entity, In, IsNull, MoreThan, PrimaryColumn, Repository } from 'typeorm';
import { CreateTodoInput, TodoConnection, TodosArgs, TodoType, UpdateTodoInput } from './graphql-types.js';
import {
  childrenBy,
  DATABASE_PATH,
  inOrderOf,
  type List,
  newRow,
  type NewRow,
  type Page,
  PORT,
  PRAGMAS,
  titleOf,
  type Todo,
  tokenHashOf,
  toPage,
  toTodo,
} from './rules.js';

@Entity('sessions')
class Session {
  @PrimaryColumn({ name: 'token_hash' }) tokenHash!: string;
  @Column({ name: 'owner_id' }) ownerId!: string;
  @Column({ name: 'expires_at' }) expiresAt!: number;
}

@Entity('todos')
class TodoEntity implements NewRow {
  @PrimaryColumn() id!: string;
  @Column({ name: 'owner_id' }) ownerId!: string;
  @Column() title!: string;
  @Column() notes!: string;
  @Column() urgency!: number;
  @Column() position!: number;
  @Column('integer', { name: 'completed_at', nullable: true }) completedAt!: number | null;
  @Column() version!: number;
  @Column({ name: 'created_at' }) createdAt!: number;
  @Column({ name: 'updated_at' }) updatedAt!: number;
  @Column('text', { name: 'tags', nullable: true }) tags!: string | null;
  @Column('text', { name: 'due', nullable: true }) due!: string | null;
  @Column('text', { name: 'recurrence', nullable: true }) recurrence!: string | null;
  @Column('text', { name: 'list_id', nullable: true }) listId!: string | null;
  @Column('text', { name: 'parent_id', nullable: true }) parentId!: string | null;
  @Column({ name: 'due_kind', select: false }) dueKind!: number;
  @Column({ name: 'due_key', select: false }) dueKey!: number;
  @Column({ name: 'search_text', select: false }) searchText!: string;
}

@Entity('todo_lists')
class ListEntity {
  @PrimaryColumn() id!: string;
  @Column({ name: 'owner_id' }) ownerId!: string;
  @Column() name!: string;
}

interface RequestContext {
  owner: string;
  lists?: DataLoader<string, List | null>;
  parents?: DataLoader<string, Todo | null>;
  subtasks?: DataLoader<string, Todo[]>;
}

@Injectable()
class AuthGuard implements CanActivate {
  constructor(@InjectRepository(Session) private readonly sessions: Repository<Session>) {}

  async canActivate(execution: ExecutionContext): Promise<boolean> {
    const context = GqlExecutionContext.create(execution).getContext<{
      req: IncomingMessage;
      owner?: string;
    }>();
    const tokenHash = tokenHashOf(context.req.headers.authorization);
    context.owner = (await this.sessions.findOneBy({ tokenHash, expiresAt: MoreThan(Date.now()) }))?.ownerId;
    return context.owner !== undefined;
  }
}

@Resolver(() => TodoType)
@UseGuards(AuthGuard)
class TodoResolver {
  constructor(
    @InjectRepository(TodoEntity) private readonly repository: Repository<TodoEntity>,
    @InjectRepository(ListEntity) private readonly lists: Repository<ListEntity>,
  ) {}

  @Query(() => TodoType, { nullable: true })
  async todo(
    @Context('owner') ownerId: string,
    @Args('id', { type: () => ID }) id: string,
  ): Promise<Todo | null> {
    const row = await this.repository.findOneBy({ ownerId, id });
    return row && toTodo(row);
  }

  @Query(() => TodoConnection)
  async todos(@Context('owner') ownerId: string, @Args() { first, filter }: TodosArgs): Promise<Page> {
    return toPage(
      await this.repository.find({
        where: { ownerId, ...(filter?.completed === false && { completedAt: IsNull() }) },
        order: { position: 'ASC', id: 'ASC' },
        take: first + 1,
      }),
      first,
    );
  }

  /** `insert`, as `save` is slower, and its transactions collide on SQLite's one connection. */
  @Mutation(() => TodoType)
  async createTodo(@Context('owner') ownerId: string, @Args('input') input: CreateTodoInput): Promise<Todo> {
    const row = newRow(ownerId, input.title, await this.repository.maximum('position', { ownerId }));
    await this.repository.insert(row);
    return toTodo(row);
  }

  @Mutation(() => TodoType)
  async updateTodo(
    @Context('owner') ownerId: string,
    @Args('id', { type: () => ID }) id: string,
    @Args('input') input: UpdateTodoInput,
  ): Promise<Todo> {
    const row = await this.repository.findOneByOrFail({ ownerId, id });
    const title = titleOf(input.title);
    const changes = {
      title,
      searchText: `${title}\n${row.notes}`.toLowerCase(),
      version: row.version + 1,
      updatedAt: Date.now(),
    };
    await this.repository.update({ ownerId, id }, changes);
    return toTodo(Object.assign(row, changes));
  }

  @ResolveField()
  list(@Parent() { listId }: Todo, @Context() context: RequestContext): Promise<List | null> | null {
    context.lists ??= new DataLoader(async (ids) =>
      inOrderOf(ids, await this.lists.findBy({ ownerId: context.owner, id: In(ids) })),
    );
    return listId === null ? null : context.lists.load(listId);
  }

  @ResolveField()
  parent(@Parent() { parentId }: Todo, @Context() context: RequestContext): Promise<Todo | null> | null {
    context.parents ??= new DataLoader(async (ids) =>
      inOrderOf(ids, (await this.repository.findBy({ ownerId: context.owner, id: In(ids) })).map(toTodo)),
    );
    return parentId === null ? null : context.parents.load(parentId);
  }

  @ResolveField()
  subtasks(@Parent() { id }: Todo, @Context() context: RequestContext): Promise<Todo[]> {
    context.subtasks ??= new DataLoader(async (ids) => {
      const rows = await this.repository.findBy({ ownerId: context.owner, parentId: In(ids) });
      return childrenBy(ids, rows.sort((a, b) => a.position - b.position).map(toTodo));
    });
    return context.subtasks.load(id);
  }
}

@Module({
  imports: [
    TypeOrmModule.forRoot({
      type: 'better-sqlite3',
      database: DATABASE_PATH,
      entities: [Session, TodoEntity, ListEntity],
      prepareDatabase: (database: Database) => PRAGMAS.forEach((pragma) => database.pragma(pragma)),
    }),
    TypeOrmModule.forFeature([Session, TodoEntity, ListEntity]),
    GraphQLModule.forRoot<ApolloDriverConfig>({ driver: ApolloDriver, autoSchemaFile: true }),
  ],
  providers: [TodoResolver],
})
class AppModule {}

await (await NestFactory.create(AppModule, { logger: false })).listen(PORT, '127.0.0.1');
