import type { Reading } from '../format.js';

export type Pause = Extract<Reading, { kind: 'pause' }>;
export type Failure = Extract<Reading, { kind: 'failure' }>;

export const PAUSE: Pause = { kind: 'pause' };

export function failure(message: string): Failure {
  return { kind: 'failure', message };
}

/** Ends a reader at its first failure, so that its stages need only pass one on. */
export function* untilFailure(readings: Iterable<Reading>): Generator<Reading> {
  for (const reading of readings) {
    yield reading;
    if (reading.kind === 'failure') return;
  }
}

const EXCERPT_LENGTH = 60;

/** Text from a file, made fit to stand in a message. */
export function excerpt(text: string): string {
  const start = text.slice(0, EXCERPT_LENGTH).toWellFormed();
  return `"${start.replace(/\p{Cc}/gu, ' ')}${text.length > EXCERPT_LENGTH ? '…' : ''}"`;
}
