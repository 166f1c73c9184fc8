import { randomUUID } from 'node:crypto';
import { made, OWNER, SIGNED_IN, type Access } from '../../../testing/access.js';

export const access: Access = {
  belongings: {
    todo: (owner) => made(owner, 'createTodo(input: { title: "T" })'),
    deleted: async (owner) =>
      owner.run<string>(
        `mutation { deleteTodo(id: "${await made(owner, 'createTodo(input: { title: "T" })')}") }`,
      ),
    async operation(owner) {
      const id = randomUUID();
      await made(owner, `createTodo(input: { title: "T" }, operationId: "${id}")`);
      return id;
    },
    list: (owner) => made(owner, 'createTodoList(name: "L")'),
  },
  openToApiTokens: true,
  rows: [
    ['todo(id: "$todo") { id }', OWNER],
    ['todos { totalCount }', SIGNED_IN],
    ['createTodo(input: { title: "T" }) { id }', SIGNED_IN],
    ['updateTodo(id: "$todo", input: { title: "U" }) { id }', OWNER],
    ['completeTodo(id: "$todo") { id }', OWNER],
    ['reopenTodo(id: "$todo") { id }', OWNER],
    ['moveTodo(id: "$todo") { id }', OWNER],
    ['deleteTodo(id: "$todo")', OWNER],
    ['todos(filter: { listId: "$list" }) { totalCount }', OWNER],
    ['todoLists { id }', SIGNED_IN],
    ['createTodoList(name: "L") { id }', SIGNED_IN],
    ['renameTodoList(id: "$list", name: "M") { id }', OWNER],
    ['deleteTodoList(id: "$list")', OWNER],
    ['todoChanged { kind }', SIGNED_IN],
    ['todoListsChanged { id }', SIGNED_IN],
    ['updateTodos(ids: ["$todo"], input: { title: "U" }) { id }', OWNER],
    ['tags { tag }', SIGNED_IN],
    ['activity(todoId: "$todo") { totalCount }', OWNER],
    ['activity(listId: "$list") { totalCount }', OWNER],
    ['undo(operationId: "$operation")', OWNER],
    ['trash { totalCount }', SIGNED_IN],
    ['restoreTodo(id: "$deleted") { id }', OWNER],
    ['emptyTrash', SIGNED_IN],
    ['todoChanges { cursor }', SIGNED_IN],
  ],
};
