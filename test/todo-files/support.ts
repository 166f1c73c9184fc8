import { readFileSync } from 'node:fs';
import { understand, type UnderstandOptions } from '../../src/features/todo-files/import/understand.js';

export function fixture(name: string) {
  return readFileSync(`test/todo-files/fixtures/${name}`);
}

/** The todos of a file as a user in Berlin gets them, or the message that refuses it. */
export async function imported(file: string | Buffer, options: Partial<UnderstandOptions> = {}) {
  const setting = { now: Date.parse('2026-12-20T12:00:00Z'), timeZone: 'Europe/Berlin' };
  const result = await understand(Buffer.from(file), { ...setting, ...options });
  const { format, drafts = [], warnings, deleted } = result.unwrapOr(undefined) ?? {};
  return {
    format,
    deleted,
    refusal: result.isErr() ? result.error.message : undefined,
    warnings: warnings?.list().map(({ message }) => message) ?? [],
    sources: drafts.map(({ source }) => source),
    todos: drafts.map(
      ({
        content: { title, notes, priority, tags, due, recurrence, completedAt },
        list,
        parent,
        reminders,
      }) => ({
        title,
        notes,
        priority,
        tags,
        reminders,
        due: due && [due.date, due.time].filter(Boolean).join(' '),
        rule: recurrence?.rule,
        from: recurrence?.from,
        done: completedAt !== null,
        completedAt,
        list: list?.name,
        parent: parent?.content.title,
      }),
    ),
  };
}
