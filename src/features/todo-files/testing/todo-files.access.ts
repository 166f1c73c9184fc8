import { OWNER, type Access } from '../../../testing/access.js';

export const access: Access = {
  rows: [
    ['exportTodos(format: JSON, listId: "$list")', OWNER],
    ['importTodos(input: { file: "VGVh", listId: "$list" }) { imported }', OWNER],
  ],
};
