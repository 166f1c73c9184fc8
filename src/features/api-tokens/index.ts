export { ApiTokenAuthenticator } from './api-token-authenticator.js';
export type { ApiToken, ApiTokenId, TokenScope } from './api-token.js';
export { API_TOKEN_REPOSITORY, type ApiTokenRepository } from './api-token.repository.js';
export { ApiTokenService } from './api-token.service.js';
export { ApiTokensModule } from './api-tokens.module.js';
export { MemoryApiTokenRepository } from './storage/api-token.memory-repository.js';
