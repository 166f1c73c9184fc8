import { OWNER, SIGNED_IN, type Access } from '../../../testing/access.js';

export const access: Access = {
  belongings: {
    async apiToken(owner) {
      const made = await owner.run<{ apiToken: { id: string } }>(
        'mutation { createApiToken(name: "T") { apiToken { id } } }',
      );
      return made.apiToken.id;
    },
  },
  rows: [
    ['apiTokens { id }', SIGNED_IN],
    ['createApiToken(name: "T") { token }', SIGNED_IN],
    ['revokeApiToken(id: "$apiToken")', OWNER],
  ],
};
