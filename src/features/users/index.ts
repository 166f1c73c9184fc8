export { CreateUserInput, playerRelation, PlayerType, UserType } from './api/user.types.js';
export { Departures } from './departures.js';
export { argon2Hasher, PASSWORD_HASHER, type PasswordHasher } from './password-hasher.js';
export { RegistrationService, type RegistrationError } from './registration.service.js';
export { MemoryUserRepository } from './storage/user.memory-repository.js';
export { aliasKey, password, type Account, type NewUser, type Player, type User } from './user.js';
export { USER_REPOSITORY, type UserRepository } from './user.repository.js';
export { PLAYERS_TOPIC, UserService } from './user.service.js';
export { UsersModule } from './users.module.js';
