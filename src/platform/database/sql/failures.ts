import { err, type Result } from 'neverthrow';
import { storeUnavailable, type StoreUnavailable } from '../../results/errors.js';
import { errorCode, errorMessage } from '../../results/startup-error.js';

const OUTAGE_CODES = [
  /^SQLITE_(BUSY|LOCKED|FULL|IOERR|CANTOPEN|READONLY|NOMEM|CORRUPT|PROTOCOL)/,
  /^E(CONN|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN|NOSPC)/,
  // These are PostgreSQL's classes for connection, rollback, resources, operator action and system, and its
  // codes for a read-only transaction, an idle timeout and a lock timeout.
  /^(08|40|53|57|58)\w{3}$|^25006$|^25P03$|^55P03$/,
  // A foreign key fails only if the row's owner was deleted while the request ran. A retry will learn that.
  /^SQLITE_CONSTRAINT_FOREIGNKEY$|^23503$/,
];

/** These outages are known by their messages, as pg and TypeORM give them no code. */
const OUTAGE_MESSAGES = [
  /^(Connection terminated|timeout exceeded when|timeout expired|Query read timeout)/,
  /^Client (has encountered a connection error|was closed)/,
  /^(Query runner already released|Cannot use a pool after|Driver not Connected)/,
];

export function isOutage(error: unknown): boolean {
  const code = errorCode(error);
  return (
    OUTAGE_CODES.some((pattern) => pattern.test(code)) ||
    OUTAGE_MESSAGES.some((pattern) => pattern.test(errorMessage(error)))
  );
}

export function isUniqueViolation(error: unknown): boolean {
  return /^SQLITE_CONSTRAINT_(UNIQUE|PRIMARYKEY)$|^23505$/.test(errorCode(error));
}

/** Turns an outage into an Err. Anything else, such as bad SQL, is a defect and is thrown again. */
export function outageOrThrow(error: unknown): Result<never, StoreUnavailable> {
  if (isOutage(error)) return err(storeUnavailable(error));
  throw error;
}
