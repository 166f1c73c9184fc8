import { OWNER, type Access } from '../../../testing/access.js';

export const access: Access = {
  openToApiTokens: true,
  rows: [
    ['exportTodos(format: JSON, listId: "$list")', OWNER],
    ['importTodos(input: { file: "VGVh", listId: "$list" }) { imported }', OWNER],
  ],
};
