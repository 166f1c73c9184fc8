import { ADMIN, NEW_USER, PUBLIC, SIGNED_IN, type Access } from '../../../testing/access.js';
import { TEST_PASSWORD } from '../../../testing/graphql-client.js';

export const access: Access = {
  rows: [
    [`signUp(input: ${NEW_USER}) { token }`, PUBLIC],
    [`signIn(alias: "$alias", password: "${TEST_PASSWORD}") { token }`, PUBLIC],
    ['signOut', SIGNED_IN],
    [
      `changePassword(currentPassword: "${TEST_PASSWORD}", newPassword: "${TEST_PASSWORD}") { token }`,
      SIGNED_IN,
    ],
    ['resetPassword(id: "$user", newPassword: "another one") { id }', ADMIN],
  ],
};
