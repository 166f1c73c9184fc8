import { EDITORS, SIGNED_IN, type Access } from '../../../testing/access.js';

export const access: Access = {
  openToApiTokens: true,
  rows: [
    ['parseTodo(text: "Tea tomorrow") { title }', SIGNED_IN],
    ['quickAddTodo(text: "Tea", input: { listId: "$list" }) { title }', EDITORS],
    ['quickAddTodo(text: "Tea tomorrow") { title }', SIGNED_IN],
  ],
};
