import type { ExportedTodo, ExportSetting, FileWriter } from '../format.js';
import { replaceLineBreaks } from '../../../platform/text/text-lines.js';

/** Describes a format in which a todo belongs to the heading and the parent above it. */
export interface Sections {
  readonly heading: (name: string) => string;
  /** `level` counts from 1. */
  readonly todo: (todo: ExportedTodo, level: number) => string;
}

/** Writes the todos in no list first, then each list under its heading, and each subtask below its parent. */
export function writeInSections(lists: ExportSetting['lists'], sections: Sections): FileWriter {
  const places = new Map<string | null, number>(lists.map(({ id }, index) => [id, index + 1]));
  const byOwner = new Map<string | null, ExportedTodo['id'][]>();
  let lineage: string[] = [];
  let written = 0;

  function* below(owner: string | null): Generator<ExportedTodo['id']> {
    for (const id of byOwner.get(owner) ?? []) {
      yield id;
      yield* below(id);
    }
  }

  function headingsUpTo(place: number): string {
    const due = lists.slice(written, place);
    written += due.length;
    return due.map(({ name }) => sections.heading(replaceLineBreaks(name, ' '))).join('');
  }

  return {
    survey({ id, parentId, listId }): void {
      const owner = parentId ?? (places.has(listId) ? listId : null);
      const siblings = byOwner.get(owner);
      if (siblings) siblings.push(id);
      else byOwner.set(owner, [id]);
    },
    *order(): Generator<ExportedTodo['id']> {
      for (const owner of [null, ...places.keys()]) yield* below(owner);
    },
    todo(todo): string {
      const { id, parentId, listId } = todo;
      lineage = parentId === null ? [id] : [...lineage.slice(0, lineage.indexOf(parentId) + 1), id];
      return (
        (parentId === null ? headingsUpTo(places.get(listId) ?? 0) : '') + sections.todo(todo, lineage.length)
      );
    },
    end: () => [headingsUpTo(lists.length)],
  };
}
