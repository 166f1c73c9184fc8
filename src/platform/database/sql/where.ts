import { assertKeys } from '../keys.js';

export type Parameter = string | number | null;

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
    return this.and(`${column} LIKE ? ESCAPE '!'`, `%${text.replace(/[!%_]/g, '!$&')}%`);
  }

  /** Adds the condition only if there is a value for it. */
  andIfGiven(sql: string, value: string | number | undefined): Where {
    return value === undefined ? this : this.and(sql, value);
  }
}
