import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { invalidInput, type InvalidInput } from '../results/errors.js';
import { UUID, type Id } from '../random/ids.js';
import { characterCount, isStorable } from './text.js';
import { canonicalTimeZone } from '../time/time-zone.js';

/** Checks all of an input, and lists every bad field. */
export function validate<Output>(schema: z.ZodType<Output>, input: unknown): Result<Output, InvalidInput> {
  const parsed = schema.safeParse(input, { error: wording });
  if (parsed.success) return ok(parsed.data);
  return err(
    invalidInput(parsed.error.issues.map(({ path, message }) => ({ path: path.join('.'), message }))),
  );
}

function wording(issue: z.core.$ZodRawIssue): string | undefined {
  return issue.input === null ? 'Cannot be null.' : undefined;
}

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}

export const storableText = z
  .string()
  .refine(isStorable, { error: 'Cannot contain U+0000 or half of a surrogate pair.', abort: true });

/** Accepts text of `min` to `max` characters. An emoji outside the basic plane counts once. */
export function text(min: number, max: number, base: z.ZodString = storableText): z.ZodString {
  const error = `Must be ${min === 0 ? 'at most' : `${min} to`} ${formatCount(max)} characters.`;
  const fits = (value: string): boolean => {
    // A character is one or two code units, so most lengths need no counting.
    if (value.length >= 2 * min && value.length <= max) return true;
    const count = characterCount(value);
    return count >= min && count <= max;
  };
  return base.refine(fits, { error });
}

export function trimmedText(min: number, max: number): z.ZodString {
  return text(min, max, storableText.trim());
}

export function integer(min: number, max: number): z.ZodNumber {
  const error = `Must be a whole number from ${min} to ${formatCount(max)}.`;
  return z.number().refine((value) => Number.isInteger(value) && value >= min && value <= max, { error });
}

export function uuid<Kind extends string>(): z.ZodType<Id<Kind>, string> {
  return z
    .string()
    .regex(UUID, { error: 'Must be a UUID.' })
    .transform((value) => value.toLowerCase() as Id<Kind>);
}

/** Accepts a string that `parse` can read, and outputs the parsed value. */
export function parsedText<Value>(
  parse: (value: string) => Value | undefined,
  message: string,
): z.ZodType<Value, string> {
  return z.string().transform((value, context) => {
    const parsed = parse(value);
    if (parsed === undefined) context.addIssue({ code: 'custom', message });
    return parsed as Value;
  });
}

export const timeZone = parsedText(canonicalTimeZone, 'Must be an IANA time zone, such as Europe/Berlin.');

/** Makes each field of an update input optional and nullable. Its schema decides which may be null. */
export type Nullable<Fields> = { readonly [Name in keyof Fields]?: Fields[Name] | null };

/** Applies an update, in which a field that is left out or undefined stays as it is. */
export function withChanges<Entity extends object>(entity: Entity, changes: Partial<Entity>): Entity {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...entity, ...Object.fromEntries(given) };
}
