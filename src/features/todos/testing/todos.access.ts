import { made, OWNER, SIGNED_IN, type Access } from '../../../testing/access.js';

export const access: Access = {
  belongings: {
    todo: (owner) => made(owner, 'createTodo(input: { title: "T" })'),
    list: (owner) => made(owner, 'createTodoList(name: "L")'),
  },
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
  ],
};
