import { EDITORS, type Access } from '../../../testing/access.js';

export const access: Access = {
  openToApiTokens: true,
  rows: [['assignTodo(id: "$todo", userIds: []) { id }', EDITORS]],
};
