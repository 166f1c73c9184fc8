import { err, ok, type Result } from 'neverthrow';
import { CHOSEN_FIELDS, type ColumnChoice } from '../../format.js';
import { excerpt } from '../../../../platform/text/reading.js';
import { type Column, columnsIn, isNearlyAll, type Kind, kindOf } from './cell-kinds.js';
import { COLUMN_NAMES, type Field } from './columns.js';
import { findHeader, type Header, headerAt, nameOf } from './header.js';
import { likeliestTable } from './steady-table.js';
import { parseCount } from './values.js';

/** Says where a table's todos are, and what had to be assumed to find them. */
export interface Layout {
  readonly header: Header<Field>;
  readonly assumed?: string;
}

const ROLES = { title: 'the title', due: 'the due date', completed: 'whether it is done' } as const;
const HOW_TO_CHOOSE = 'Say which is which with `columns`, or in the command with --column title=1.';

/** Picks the columns by the user's choice, then by the header, and by their contents if no title is found. */
export function layoutOf(text: string, choice: ColumnChoice = {}): Result<Layout, string> {
  const named = choice.hasHeader === false ? undefined : titledHeader(text);
  const header = named ?? firstRowOf(text, choice);
  if (!header) return err('The file has no rows.');
  return withChoice(header, choice).andThen((columns) => {
    if (named && columns.has('title')) return ok({ header: { ...header, columns } });
    const guessed = guess(header, columns);
    if (!guessed.has('title') && !columns.has('title'))
      return err(
        `The file is a table with the columns ${listed(header)}, and it is not clear which holds the title. ${HOW_TO_CHOOSE} For a plain list, name the format TODO_TXT.`,
      );
    const parts = [...guessed].map(
      ([field, index]) => `${excerpt(header.headings[index] ?? '')} for ${ROLES[field]}`,
    );
    const start = header.isMissing
      ? 'The table has no header. By their contents, its'
      : 'By their contents, the';
    return ok({
      header: { ...header, columns: new Map([...columns, ...guessed]) },
      assumed:
        parts.length > 0
          ? `${start} columns were taken as follows: ${parts.join(', ')}. ${HOW_TO_CHOOSE}`
          : undefined,
    });
  });
}

export function titledHeader(text: string): Header<Field> | undefined {
  return findHeader(text, COLUMN_NAMES, (columns) => columns.has('title'));
}

export function untitledHeader(text: string): Header<Field> | undefined {
  return findHeader(text, COLUMN_NAMES, (columns) => columns.size >= 2);
}

function firstRowOf(text: string, choice: ColumnChoice): Header<Field> | undefined {
  const known = choice.hasHeader === false ? undefined : untitledHeader(text);
  if (known) return known;
  const { rows, above, separator } = likeliestTable(text);
  if (rows.length === 0) return undefined;
  const first = headerAt([...above, ...rows], above.length, separator, COLUMN_NAMES);
  if (choice.hasHeader ?? isHeader(first, choice)) return first;
  const headings = columnsIn(rows).map(({ index }) => `Column ${index + 1}`);
  return {
    ...first,
    line: first.line - 1,
    isMissing: true,
    separator,
    headings,
    columns: new Map(),
    below: rows,
  };
}

/** A header has words above a column of dates, flags or numbers, or a name that Strata or the user knows. */
function isHeader({ headings, columns, below }: Header<Field>, choice: ColumnChoice): boolean {
  if (headings.some((heading) => kindOf(heading) === 'date')) return false;
  const isNamed = CHOSEN_FIELDS.some(
    (field) =>
      !/^\d*$/.test(choice[field] ?? '') && headings.map(nameOf).includes(nameOf(choice[field] ?? '')),
  );
  const typed = columnsIn(below).filter(
    ({ kind }) => kind === 'date' || kind === 'flag' || kind === 'number',
  );
  return isNamed || columns.size > 0 || typed.some(({ index }) => kindOf(headings[index] ?? '') === 'text');
}

function listed({ headings, isMissing, below }: Header<Field>): string {
  const names = isMissing ? headings.map((_, index) => below[0]?.cells[index] ?? '') : headings;
  return names
    .slice(0, 20)
    .map((name, index) => `${index + 1} ${excerpt(name)}`)
    .join(', ');
}

function withChoice(header: Header<Field>, choice: ColumnChoice): Result<Map<Field, number>, string> {
  const chosen = new Map<Field, number>();
  for (const field of CHOSEN_FIELDS) {
    const given = choice[field]?.trim();
    if (!given) continue;
    const byName = header.headings.findIndex((heading) => heading.toLowerCase() === given.toLowerCase());
    const index = byName >= 0 ? byName : (parseCount(given) ?? 0) - 1;
    if (header.headings[index] === undefined)
      return err(`The table has no column ${excerpt(given)}. It has ${listed(header)}.`);
    if ([...chosen.values()].includes(index)) return err(`The column ${excerpt(given)} was chosen twice.`);
    chosen.set(field, index);
  }
  const others = [...header.columns].filter(([, index]) => ![...chosen.values()].includes(index));
  return ok(new Map([...others, ...chosen]));
}

/** Assigns each field whose column is clear from its contents, among the columns that are still free. */
function guess({ below }: Header<Field>, taken: ReadonlyMap<Field, number>): Map<keyof typeof ROLES, number> {
  const free = columnsIn(below).filter(({ index }) => ![...taken.values()].includes(index));
  const only = (wanted: Kind): Column | undefined => {
    const [first, second] = free.filter(({ kind }) => kind === wanted);
    return second ? undefined : first;
  };
  const found = { title: titleAmong(free, below.length), due: only('date'), completed: only('flag') };
  const fields = Object.keys(ROLES) as (keyof typeof ROLES)[];
  return new Map(
    fields.flatMap((field) =>
      found[field] && !taken.has(field) ? [[field, found[field].index] as const] : [],
    ),
  );
}

/** Finds a column that every row fills and few repeat. Of several, the first must be much the longest. */
function titleAmong(columns: readonly Column[], rows: number): Column | undefined {
  const texts = columns.filter(({ kind, cells }) => kind === 'text' && isNearlyAll(cells.length, rows));
  const [first, ...others] =
    texts.length === 1 ? texts : texts.filter(({ cells }) => new Set(cells).size * 2 > cells.length);
  const size = ({ cells }: Column): number => cells.join('').length;
  return first && others.every((other) => 2 * size(other) <= size(first)) ? first : undefined;
}
