import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { err, ok, type Result } from 'neverthrow';
import { errorCode, errorMessage, startupError, type StartupError } from '../results/startup-error.js';
import { token } from '../../layer/index.js';

export type Variables = Readonly<Record<string, string | undefined>>;

/** Supplies the settings' variables. It is read at start, and again at each reload. */
export interface Environment {
  read(): Result<Variables, StartupError>;
}
export const ENVIRONMENT = token<Environment>('Environment');

/** Reads `.env` in the working folder, then the process's variables, which win. An empty one is unset. */
export const processEnvironment: Environment = {
  read: () => readDotEnv().map((file) => ({ ...withoutEmpty(file), ...withoutEmpty(process.env) })),
};

export function fixedEnvironment(variables: Variables): Environment {
  return { read: () => ok(withoutEmpty(variables)) };
}

function withoutEmpty(variables: Variables): Variables {
  return Object.fromEntries(Object.entries(variables).filter(([, value]) => value));
}

function readDotEnv(): Result<Variables, StartupError> {
  try {
    return ok(parseEnv(readFileSync('.env', 'utf8').replace(/^\uFEFF/, '')) as Variables);
  } catch (error) {
    return errorCode(error) === 'ENOENT'
      ? ok({})
      : err(startupError(`Cannot read .env: ${errorMessage(error)}`));
  }
}
