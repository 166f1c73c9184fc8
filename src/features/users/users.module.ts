import { repository } from '../../platform/database/store.js';
import { Layer } from '../../layer/index.js';
import { Departures } from './departures.js';
import { argon2Hasher, PASSWORD_HASHER } from './password-hasher.js';
import { RegistrationService } from './registration.service.js';
import { MemoryUserRepository } from './storage/user.memory-repository.js';
import { USER_REPOSITORY } from './user.repository.js';
import { UserResolver } from './api/user.resolver.js';
import { UserService } from './user.service.js';
import { SqlUserRepository } from './storage/user.sql-repository.js';

export const UsersModule = Layer.module('UsersModule', {
  providers: [
    repository(USER_REPOSITORY, { memory: MemoryUserRepository, sql: SqlUserRepository }),
    Layer.fromValue(PASSWORD_HASHER, argon2Hasher()),
    Departures,
    RegistrationService,
    UserService,
    UserResolver,
  ],
  exports: [UserService, RegistrationService, Departures, USER_REPOSITORY, PASSWORD_HASHER],
});
