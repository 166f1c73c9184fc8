import { randomUUID } from 'node:crypto';
import {
  type Access,
  EDITORS,
  LIST_OWNER,
  listOf,
  made,
  MEMBERS,
  OWNER,
  SIGNED_IN,
} from '../../../testing/access.js';
import type { SignedInClient } from '../../../testing/graphql-client.js';

async function todoOf(owner: SignedInClient, operationId = randomUUID()): Promise<string> {
  return made(
    owner,
    `createTodo(input: { title: "T", listId: "${await listOf(owner)}" }, operationId: "${operationId}")`,
  );
}

export const access: Access = {
  belongings: {
    todo: (owner) => todoOf(owner),
    deleted: async (owner) => owner.run<string>(`mutation { deleteTodo(id: "${await todoOf(owner)}") }`),
    async operation(owner) {
      const id = randomUUID();
      await todoOf(owner, id);
      return id;
    },
    list: listOf,
    repeat: async (owner) =>
      made(
        owner,
        `createTodo(input: { title: "T", listId: "${await listOf(owner)}", due: { date: "2030-01-01" }, recurrence: { rule: "FREQ=DAILY" } })`,
      ),
  },
  openToApiTokens: true,
  rows: [
    ['todo(id: "$todo") { id }', MEMBERS],
    ['todos { totalCount }', SIGNED_IN],
    ['createTodo(input: { title: "T" }) { id }', SIGNED_IN],
    ['createTodo(input: { title: "T", listId: "$list" }) { id }', EDITORS],
    ['createTodo(input: { title: "T", parentId: "$todo" }) { id }', EDITORS],
    ['updateTodo(id: "$todo", input: { title: "U" }) { id }', EDITORS],
    ['completeTodo(id: "$todo") { id }', EDITORS],
    ['reopenTodo(id: "$todo") { id }', EDITORS],
    ['postponeTodos(ids: ["$todo"], date: "2030-01-02") { id }', EDITORS],
    ['skipOccurrence(id: "$repeat") { id }', EDITORS],
    ['reopenOccurrence(id: "$repeat", occurrence: "2030-01-01") { id }', EDITORS],
    ['completions { totalCount }', SIGNED_IN],
    ['completions(todoId: "$todo") { totalCount }', MEMBERS],
    ['completions(listId: "$list") { totalCount }', MEMBERS],
    ['moveTodo(id: "$todo") { id }', EDITORS],
    ['deleteTodo(id: "$todo")', EDITORS],
    ['todos(filter: { listId: "$list" }) { totalCount }', MEMBERS],
    ['todoLists { id }', SIGNED_IN],
    ['createTodoList(name: "L") { id }', SIGNED_IN],
    ['renameTodoList(id: "$list", name: "M") { id }', LIST_OWNER],
    ['deleteTodoList(id: "$list")', LIST_OWNER],
    ['todoChanged { kind }', SIGNED_IN],
    ['todoListsChanged { id }', SIGNED_IN],
    ['updateTodos(ids: ["$todo"], input: { title: "U" }) { id }', EDITORS],
    ['tags { tag }', SIGNED_IN],
    ['activity(todoId: "$todo") { totalCount }', MEMBERS],
    ['activity(listId: "$list") { totalCount }', MEMBERS],
    ['undo(operationId: "$operation")', OWNER],
    ['trash { totalCount }', SIGNED_IN],
    ['restoreTodo(id: "$deleted") { id }', EDITORS],
    ['emptyTrash', SIGNED_IN],
    ['todoChanges { cursor }', SIGNED_IN],
  ],
};
