import { assertKeys } from '../keys.js';

export type Parameter = string | number | null;

/**
 * LIKE may step through its whole pattern at each character of a column, so it is given only this many characters.
 * A longer text is then looked for by `replace`, which both databases have, and which compares blocks of memory.
 */
const LIKE_CHARACTERS = 12;

/** A piece of SQL with a `?` for each parameter. Values only ever travel as parameters. */
export class Where {
  private constructor(
    readonly sql: string,
    readonly parameters: readonly Parameter[],
  ) {}

  static readonly all = new Where('1 = 1', []);

  /** @example Where.of('owner_id = ? AND id = ?', owner, id) */
  static of(sql: string, ...parameters: (string | number)[]): Where {
    assertKeys(parameters);
    return new Where(sql, parameters);
  }

  static owner(id: string): Where {
    return Where.of('owner_id = ?', id);
  }

  and(sql: string, ...parameters: (string | number)[]): Where {
    assertKeys(parameters);
    return new Where(`${this.sql} AND ${sql}`, [...this.parameters, ...parameters]);
  }

  /** Matches the text literally. Both sides must be case-folded, as only SQLite's LIKE ignores case. */
  andContains(column: string, text: string): Where {
    const start = Array.from(text).slice(0, LIKE_CHARACTERS).join('');
    const like = this.and(`${column} LIKE ? ESCAPE '!'`, `%${start.replace(/[!%_]/g, '!$&')}%`);
    return start === text ? like : like.and(`replace(${column}, ?, '') <> ${column}`, text);
  }

  /** Adds the condition only if there is a value for it. */
  andIfGiven(sql: string, value: string | number | undefined): Where {
    return value === undefined ? this : this.and(sql, value);
  }
}
