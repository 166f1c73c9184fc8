import type { Export, ExportedTodo, Format } from '../format.js';

/** Gives the pieces of a file whose todos are all in memory. */
export function* writeWhole(format: Pick<Format, 'write'>, data: Export): Generator<string> {
  const writer = format.write(data);
  for (const todo of data.todos) writer.survey?.(todo);
  yield* writer.start?.() ?? [];
  for (const todo of writer.order ? inOrder(data.todos, writer.order()) : data.todos) yield writer.todo(todo);
  yield* writer.end?.() ?? [];
}

function inOrder(todos: readonly ExportedTodo[], ids: Iterable<ExportedTodo['id']>): ExportedTodo[] {
  const byId = new Map(todos.map((todo) => [todo.id, todo]));
  return [...ids].flatMap((id) => byId.get(id) ?? []);
}
