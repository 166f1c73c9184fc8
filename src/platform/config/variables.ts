import type { Result } from 'neverthrow';
import { z } from 'zod';
import { startupError, type StartupError } from '../results/startup-error.js';
import { integer, validate } from '../text/validation.js';
import type { Environment } from './environment.js';

/** Validates the variables. An error names each bad one, but never its value, which may be a secret. */
export function readVariables<Output>(
  schema: z.ZodType<Output>,
  environment: Environment,
): Result<Output, StartupError> {
  return environment
    .read()
    .andThen((variables) =>
      validate(schema, variables).mapErr((error) => startupError(`Bad setting. ${error.message}`)),
    );
}

export function integerVariable(min: number, max: number): z.ZodType<number, string> {
  // Anything but digits becomes a number that is out of range.
  return z
    .string()
    .transform((value) => (/^\s*\d{1,15}\s*$/.test(value) ? Number(value) : -1))
    .pipe(integer(min, max));
}

export function choiceVariable<const Choices extends readonly string[]>(
  choices: Choices,
): z.ZodType<Choices[number], string> {
  return z
    .string()
    .trim()
    .toLowerCase()
    .pipe(z.enum(choices, { error: `Must be one of: ${choices.join(', ')}.` }));
}

export function listItems(value: string): string[] {
  return value
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}
