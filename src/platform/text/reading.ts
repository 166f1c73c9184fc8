/** A reader of a long text yields this between steps, so that other requests get a chance to run. */
export interface Pause {
  readonly kind: 'pause';
}

/** A reader yields this when the text can't be read. The message names the cause and its line. */
export interface Failure {
  readonly kind: 'failure';
  readonly message: string;
}

export const PAUSE: Pause = { kind: 'pause' };

export function failure(message: string): Failure {
  return { kind: 'failure', message };
}

/** Ends a reader at its first failure, so that its stages need only pass one on. */
export function* untilFailure<Item extends { readonly kind: string }>(
  readings: Iterable<Item>,
): Generator<Item> {
  for (const reading of readings) {
    yield reading;
    if (reading.kind === 'failure') return;
  }
}

const EXCERPT_LENGTH = 60;

/** Quotes the start of a text from a file, without control characters, for use in a message. */
export function excerpt(text: string): string {
  const start = text.slice(0, EXCERPT_LENGTH).toWellFormed();
  return `"${start.replace(/\p{Cc}/gu, ' ')}${text.length > EXCERPT_LENGTH ? '…' : ''}"`;
}
