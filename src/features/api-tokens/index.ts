export { ApiTokenAuthenticator } from './api-token-authenticator.js';
export { API_TOKEN_REPOSITORY, type ApiTokenRepository } from './api-token.repository.js';
export { ApiTokenService } from './api-token.service.js';
export type { ApiToken, TokenScope } from './api-token.js';
export { ApiTokensModule } from './api-tokens.module.js';
