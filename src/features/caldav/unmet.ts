import type { DomainError } from '../../platform/results/errors.js';

/** Names a precondition of WebDAV or CalDAV as its RFC does. `if-match` stands for HTTP's own. */
export type Condition =
  | 'if-match'
  | 'max-resource-size'
  | 'need-privileges'
  | 'no-uid-conflict'
  | 'number-of-matches-within-limits'
  | 'propfind-finite-depth'
  | 'resource-must-be-null'
  | 'supported-calendar-component'
  | 'supported-calendar-data'
  | 'supported-collation'
  | 'supported-report'
  | 'calendar-collection-location-ok'
  | 'valid-calendar-data'
  | 'valid-calendar-object-resource'
  | 'valid-filter'
  | 'valid-resourcetype'
  | 'valid-sync-token';

export interface Unmet {
  readonly kind: 'Unmet';
  readonly condition: Condition;
  readonly message: string;
  /** Names the calendar object that is in the way. */
  readonly name?: string;
}

export type DavError = Unmet | DomainError;

export function unmet(condition: Condition, message: string, name?: string): Unmet {
  return { kind: 'Unmet', condition, message, name };
}
