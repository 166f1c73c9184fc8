import type { DynamicModule } from '@nestjs/common';
import { AuthModule } from './features/auth/auth.module.js';
import { Sweeper } from './features/auth/sweeper.js';
import { ChallengesModule } from './features/challenges/challenges.module.js';
import { ConfigModule } from './platform/config/config.module.js';
import {
  ENVIRONMENT,
  fixedEnvironment,
  processEnvironment,
  type Variables,
} from './platform/config/environment.js';
import { CoreModule } from './platform/core/core.module.js';
import { databaseModule } from './platform/database/database.module.js';
import { ENTITIES } from './entities.js';
import { EventsModule } from './platform/events/events.module.js';
import { GamesModule } from './features/games/games.module.js';
import { EndpointModule, withGraphql } from './platform/graphql/graphql.module.js';
import { Layer } from './layer/index.js';
import { ObservabilityModule } from './platform/observability/observability.module.js';
import { TodoFilesModule } from './features/todo-files/todo-files.module.js';
import { TodosModule } from './features/todos/todos.module.js';
import { UsersModule } from './features/users/users.module.js';

/** The whole application, less the source of its settings. */
const modules = [
  CoreModule,
  ConfigModule,
  databaseModule(ENTITIES),
  EventsModule,
  ObservabilityModule,
  UsersModule,
  AuthModule,
  TodosModule,
  TodoFilesModule,
  ChallengesModule,
  GamesModule,
  EndpointModule,
] as const;

/** Leave out a module that another needs, and this does not compile. */
export const AppLayer = Layer.make(Layer.fromValue(ENVIRONMENT, processEnvironment), ...modules);

export interface StrataOptions {
  /** Settings by their variables' names. When given, the environment and `.env` are not read. */
  readonly settings?: Variables;
}

/** Strata as a module of a Nest application on Fastify. */
export class StrataModule {
  static forRoot({ settings }: StrataOptions = {}): DynamicModule {
    const layer = settings
      ? Layer.make(Layer.fromValue(ENVIRONMENT, fixedEnvironment(settings)), ...modules)
      : AppLayer;
    return withGraphql(layer.andTo(Sweeper).toModule());
  }
}
