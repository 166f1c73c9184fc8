import type { Priority } from '../../../todos/index.js';
import { names } from './columns.js';
import { nameOf } from './header.js';
import { meanings } from './values.js';

/** Describes what is unusual about one program's tables. Names are spelled as `nameOf` spells them. */
export interface Dialect {
  /** The program's header has all of these names. */
  readonly signs: readonly string[];
  readonly priorities?: ReadonlyMap<string, Priority>;
  /** These codes in the status column mean that a todo is done. */
  readonly doneCodes?: readonly string[];
  /** These columns say nothing about a todo. */
  readonly bookkeeping?: readonly string[];
  /** Separates the lists of a todo that is in several. */
  readonly listSeparator?: string;
  /** Is set if the program's ids last between exports. With this in front, they identify a todo. */
  readonly idPrefix?: string;
  readonly cleanTag?: (tag: string) => string;
}

export const TRELLO_PREFIX = 'trello:';

const DIALECTS: Readonly<Record<string, Dialect>> = {
  TickTick: {
    signs: ['foldername', 'listname'],
    priorities: meanings<Priority>(['NONE', '0'], ['LOW', '1'], ['MEDIUM', '3'], ['HIGH', '5']),
    doneCodes: ['2'],
    bookkeeping: names('kind ischecklist order isfloating columnorder viewmode'),
  },
  Toodledo: {
    signs: ['task', 'folder', 'goal', 'star'],
    priorities: meanings<Priority>(
      ['URGENT', '3,top,3 top'],
      ['HIGH', '2,high,2 high'],
      ['MEDIUM', '1,medium,1 medium'],
      ['LOW', '0,low,0 low,-1,negative,-1 negative'],
    ),
  },
  Asana: { signs: ['taskid', 'name', 'projects'], listSeparator: ',' },
  Trello: {
    signs: ['cardid', 'cardname'],
    bookkeeping: names('cardurl attachmentcount votecount boardid boardname duereminder'),
    idPrefix: TRELLO_PREFIX,
    // A label is "Name (green)", or its colour alone.
    cleanTag: (tag) => tag.replace(/^(.+) \([a-z_]+\)$|^\(([a-z_]+)\)$/, '$1$2'),
  },
};

export function dialectOf(headings: readonly string[]): Dialect {
  const known = headings.map(nameOf);
  return (
    Object.values(DIALECTS).find(({ signs }) => signs.every((sign) => known.includes(sign))) ?? { signs: [] }
  );
}
