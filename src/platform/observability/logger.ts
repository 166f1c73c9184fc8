import { pino, type DestinationStream } from 'pino';
import { token } from '../../layer/index.js';
import { errorCode, errorMessage } from '../results/startup-error.js';

type Log = (fields: Readonly<Record<string, unknown>>, message: string) => void;

/** Log ids and counts, never a secret or a user's text. An exception goes in the field `error`. */
export interface Logger {
  readonly debug: Log;
  readonly info: Log;
  readonly warn: Log;
  readonly error: Log;
}
export const LOGGER = token<Logger>('Logger');

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** A database error carries the values of its query, so only these parts of an error are logged. */
function describeError(error: unknown): object {
  const stack = typeof error === 'object' && error !== null && 'stack' in error ? error.stack : undefined;
  return { message: errorMessage(error), code: errorCode(error) || undefined, stack };
}

async function readableLines(stream: DestinationStream): Promise<DestinationStream> {
  const { prettyFactory } = await import('pino-pretty');
  const format = prettyFactory({ singleLine: true, colorize: !process.env.NO_COLOR });
  return { write: (line) => stream.write(format(line)) };
}

function ignore(): void {
  // A log that has lost its reader or its disk has nowhere to say so, and is no reason to stop serving.
}

function standardError(): DestinationStream {
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', ignore);
  return process.stderr;
}

/** Logs JSON lines, or readable ones on a terminal, to standard error. Standard output is for commands. */
export async function createLogger(level: LogLevel): Promise<Logger> {
  const logger: Logger = pino(
    {
      level,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { error: describeError },
    },
    process.stderr.isTTY ? await readableLines(standardError()) : standardError(),
  );
  return logger;
}
