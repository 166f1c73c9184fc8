// Whatever is exported here has to keep working. src/index.spec.ts lists it.

export { FEATURES, StrataModule, type AsyncOptions, type Features } from './app.module.js';
export { Inject, token, type Token } from './layer/index.js';
export * from './platform/index.js';

export * from './features/api-tokens/index.js';
export * from './features/auth/index.js';
export * from './features/caldav/index.js';
export * from './features/challenges/index.js';
export * from './features/classes/index.js';
export * from './features/games/index.js';
export * from './features/reminders/index.js';
export * from './features/sharing/index.js';
export * from './features/todo-files/index.js';
export * from './features/todos/index.js';
export * from './features/users/index.js';

// The same modules as above, with the types of layers too.
export {
  AppLayer,
  AuthModule,
  ChallengesModule,
  GamesModule,
  TodoFilesModule,
  TodosModule,
  UsersModule,
} from './deprecated.js';
