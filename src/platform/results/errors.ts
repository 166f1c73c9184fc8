/** Lists the ways an operation can fail. They are values: a service's signature names those it can return. */
export type DomainError =
  | InvalidInput
  | Unauthenticated
  | Forbidden
  | NotFound
  | Conflict
  | RateLimited
  | LimitExceeded
  | StoreUnavailable;

/**
 * An error of a feature's own, with the code that its clients get.
 * @example const LOCKED = { kind: 'NoteLocked', code: 'NOTE_LOCKED', message: 'The note is locked.' } as const;
 */
export interface CodedError extends Failure<string> {
  readonly code: string;
  /** These are sent to the client beside the code. */
  readonly extensions?: Readonly<Record<string, unknown>>;
}

/** Covers every error that may be shown to a client. */
export type ExpectedError = DomainError | CodedError;

/** The message is written for the end user, and reaches them. */
interface Failure<Kind extends string> {
  readonly kind: Kind;
  readonly message: string;
}

export interface FieldError {
  /** Names the field by a dotted path within the input: `title`, `due.date`, `inputs.2.alias`. */
  readonly path: string;
  readonly message: string;
}

export interface InvalidInput extends Failure<'InvalidInput'> {
  readonly fields: readonly FieldError[];
}

export interface Conflict extends Failure<'Conflict'> {
  /** Names the field whose value is taken, if that is the conflict. */
  readonly path?: string;
}

export interface RateLimited extends Failure<'RateLimited'> {
  readonly limit: string;
  readonly retryAfterSeconds: number;
}

export interface LimitExceeded extends Failure<'LimitExceeded'> {
  readonly limit: string;
}

export interface StoreUnavailable extends Failure<'StoreUnavailable'> {
  /** The cause is logged, and never sent to a client. */
  readonly cause: unknown;
}

export type Unauthenticated = Failure<'Unauthenticated'>;
export type Forbidden = Failure<'Forbidden'>;
export type NotFound = Failure<'NotFound'>;

export function invalidInput(fields: readonly FieldError[]): InvalidInput {
  const message = fields.map((field) => `${field.path}: ${field.message}`).join(' ');
  return { kind: 'InvalidInput', message, fields };
}

export function invalidField(path: string, message: string): InvalidInput {
  return invalidInput([{ path, message }]);
}

export function unauthenticated(message = 'Sign in first.'): Unauthenticated {
  return { kind: 'Unauthenticated', message };
}

export function forbidden(message: string): Forbidden {
  return { kind: 'Forbidden', message };
}

export function notFound(what: string): NotFound {
  return { kind: 'NotFound', message: `No such ${what}.` };
}

export function conflict(message: string, path?: string): Conflict {
  return { kind: 'Conflict', message, path };
}

export function rateLimited(limit: string, what: string, waitMs: number): RateLimited {
  const retryAfterSeconds = Math.ceil(waitMs / 1000);
  const message = `Too many ${what}. Try again in ${retryAfterSeconds} s.`;
  return { kind: 'RateLimited', message, limit, retryAfterSeconds };
}

export function limitExceeded(limit: string, message: string): LimitExceeded {
  return { kind: 'LimitExceeded', message, limit };
}

export function storeUnavailable(cause: unknown): StoreUnavailable {
  return { kind: 'StoreUnavailable', message: 'The database is unavailable. Try again shortly.', cause };
}
