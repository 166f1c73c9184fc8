import { EDITORS, MEMBERS, type Access } from '../../../testing/access.js';

export const access: Access = {
  openToApiTokens: true,
  rows: [
    ['exportTodos(format: JSON, listId: "$list")', MEMBERS],
    ['importTodos(input: { file: "VGVh", listId: "$list" }) { imported }', EDITORS],
  ],
};
