import { type DynamicModule, type FactoryProvider, Module, type ModuleMetadata } from '@nestjs/common';
import { ApiTokensModule } from './features/api-tokens/api-tokens.module.js';
import { AuthModule } from './features/auth/auth.module.js';
import { CaldavModule } from './features/caldav/caldav.module.js';
import { ChallengesModule } from './features/challenges/challenges.module.js';
import { ClassesModule } from './features/classes/classes.module.js';
import { GamesModule } from './features/games/games.module.js';
import { RemindersModule } from './features/reminders/reminders.module.js';
import { SharingModule } from './features/sharing/sharing.module.js';
import { TodoFilesModule } from './features/todo-files/todo-files.module.js';
import { TodosModule } from './features/todos/todos.module.js';
import { UsersModule } from './features/users/users.module.js';
import { CoreModule } from './platform/core.module.js';
import { classOf, type FeatureModule } from './platform/modules/feature-modules.js';
import { type CoreOptions, STRATA_OPTIONS, type StrataOptions } from './platform/modules/options.js';
import { AccessModule } from './platform/graphql/access/access.module.js';
import { EndpointModule } from './platform/graphql/server/endpoint.module.js';

/** All of Strata's own. */
export const FEATURES: readonly FeatureModule[] = [
  UsersModule,
  AuthModule,
  TodosModule,
  TodoFilesModule,
  ChallengesModule,
  GamesModule,
  ApiTokensModule,
  SharingModule,
  RemindersModule,
  CaldavModule,
  ClassesModule,
];

export interface Features {
  /** The modules to serve, with those that they import. The default is `FEATURES`. */
  readonly features?: readonly FeatureModule[];
}

export interface AsyncOptions<Options>
  extends Pick<ModuleMetadata, 'imports'>, Pick<FactoryProvider<Options>, 'inject' | 'useFactory'> {}

/** Strata as a module of a Nest application, on Express or Fastify. */
@Module({})
export class StrataModule {
  /** The server. The services of its features can be injected in any module. */
  static forRoot({ features, ...options }: StrataOptions & Features = {}): DynamicModule {
    return StrataModule.forRootAsync({ features, useFactory: () => options });
  }

  static forRootAsync({
    features = FEATURES,
    ...source
  }: AsyncOptions<StrataOptions> & Features): DynamicModule {
    // A schema can't be empty.
    const served = features.length > 0 ? [...features] : [AuthModule];
    return {
      module: StrataModule,
      global: true,
      imports: [StrataModule.forCoreAsync(source), ...served, EndpointModule.serving(served)],
      // Nest refuses to export a module that `overrideModule` has replaced, unless a provider has its name.
      providers: served.map((feature) => ({ provide: classOf(feature), useValue: null })),
      exports: served,
    };
  }

  /** The settings, store, clock, ids and events, without HTTP. It is global: import features beside it. */
  static forCore(options: CoreOptions = {}): DynamicModule {
    return StrataModule.forCoreAsync({ useFactory: () => options });
  }

  static forCoreAsync({ imports = [], inject, useFactory }: AsyncOptions<CoreOptions>): DynamicModule {
    return {
      module: CoreModule,
      global: true,
      imports: [...imports, AccessModule],
      providers: [{ provide: STRATA_OPTIONS, inject, useFactory }],
      exports: [STRATA_OPTIONS],
    };
  }
}
