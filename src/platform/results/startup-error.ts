/** Says why the server or a command can't run. The operator can mend it, so it is shown without a stack. */
export interface StartupError {
  readonly kind: 'StartupError';
  readonly message: string;
  /** Is true if waiting may cure the error, as when the database is still starting. */
  readonly transient: boolean;
}

export function startupError(message: string, transient = false): StartupError {
  return { kind: 'StartupError', message, transient };
}

/** Reads the `code` that Node, SQLite and PostgreSQL put on their errors. */
export function errorCode(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

export function errorMessage(error: unknown): string {
  if (typeof error !== 'object' || error === null || !('message' in error)) return String(error);
  // Node's AggregateError, for a host with several addresses, has only a code.
  return String(error.message) || errorCode(error);
}
