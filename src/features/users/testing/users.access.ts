import { ADMIN, NEW_USER, OWNER_OR_ADMIN, PUBLIC, type Access } from '../../../testing/access.js';

export const access: Access = {
  belongings: {
    user: (owner) => owner.user.id,
    alias: (owner) => owner.user.alias,
  },
  rows: [
    ['me { id }', PUBLIC],
    ['user(id: "$user") { id }', OWNER_OR_ADMIN],
    ['users { totalCount }', ADMIN],
    [`createUser(input: ${NEW_USER}) { id }`, ADMIN],
    [`createUsers(inputs: [${NEW_USER}]) { id }`, ADMIN],
    ['updateUser(id: "$user", input: { age: 9 }) { id }', OWNER_OR_ADMIN],
    ['setUserRole(id: "$user", role: ADMIN) { id }', ADMIN],
    ['deleteUser(id: "$user")', OWNER_OR_ADMIN],
  ],
};
