import { onDate } from '../../../calendar/due.js';
import type { ExportedTodo, Format } from '../format.js';

/**
 * For a format in which a repeat has one date, from which its rule runs. A postponed repeat is written at the date of
 * its occurrence, so that its series stays the same. The postponement and any excluded dates are said in `field`.
 */
export function atOccurrence(format: Format, field: 'notes' | 'title' = 'notes'): Format {
  const unpostponed = (todo: ExportedTodo): ExportedTodo => {
    const { due, recurrence } = todo;
    const { occurrence, excluded = [] } = recurrence ?? {};
    if (!due || (occurrence === undefined && excluded.length === 0)) return todo;
    const said = [
      todo[field],
      occurrence !== undefined && `Postponed to ${due.date}.`,
      excluded.length > 0 && `Skips ${excluded.join(', ')}.`,
    ];
    return { ...todo, due: onDate(due, occurrence ?? due.date), [field]: said.filter(Boolean).join('\n') };
  };
  return {
    ...format,
    write(setting): ReturnType<Format['write']> {
      const writer = format.write(setting);
      return { ...writer, todo: (todo) => writer.todo(unpostponed(todo)) };
    },
  };
}
