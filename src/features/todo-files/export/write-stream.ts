import { ok, type Result } from 'neverthrow';
import { steps, type Stored } from '../../../platform/results/results.js';
import type { ExportedTodo, FileWriter } from '../format.js';
import type { ExportedTodos } from './exported-todos.js';

/** Settles when it is ready for the next piece. */
export type Sink = (piece: string) => Promise<void>;

/** Writes a file while its todos are read, and reads no faster than the sink takes it. */
export function writeStream(writer: FileWriter, todos: ExportedTodos, sink: Sink): Stored<void> {
  const write = async (batch: readonly ExportedTodo[]): Promise<Result<void, never>> => {
    for (const todo of batch) await sink(writer.todo(todo));
    return ok();
  };
  return steps(undefined, async function* () {
    if (writer.survey) yield* todos.eachOutline((todo) => writer.survey?.(todo));
    for (const piece of writer.start?.() ?? []) await sink(piece);
    yield* writer.order ? todos.eachOf([...writer.order()], write) : todos.each(write);
    for (const piece of writer.end?.() ?? []) await sink(piece);
    return ok();
  });
}
