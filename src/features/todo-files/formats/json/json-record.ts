import type { z } from 'zod';
import { formatCount } from '../../../../platform/text/validation.js';
import type { Leftover } from '../../format.js';
import { excerpt, failure, type Failure } from '../../../../platform/text/reading.js';
import type { JsonValue } from './json-scanner.js';

type Fields = Readonly<Record<string, unknown>>;

/** Far more than a real todo has, and few enough to handle in one step. */
const MAX_VALUES = 5000;

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** An object in a file. Each field is either taken, or ends up among the leftovers. */
export class JsonRecord {
  readonly kind = 'record';
  private readonly taken = new Set<string>();
  private readonly rejected: Leftover[] = [];

  private constructor(
    readonly line: number,
    readonly fields: Fields,
  ) {}

  /** `what` names the record in a failure: `todo`, say. */
  static parse(
    { text, line, weight }: JsonValue,
    what: string,
    maxValues = MAX_VALUES,
  ): JsonRecord | Failure {
    if (!text.startsWith('{')) return failure(`The ${what} on line ${line} is not a JSON object.`);
    return weight > maxValues
      ? failure(`The ${what} on line ${line} holds more than ${formatCount(maxValues)} values.`)
      : new JsonRecord(line, JSON.parse(text) as Fields);
  }

  /** Undefined if the field is missing or null, or does not fit the schema. */
  take<Value>(name: string, schema: z.ZodType<Value>): Value | undefined {
    const given = this.fields[name];
    if (given == null) return undefined;
    this.taken.add(name);
    const { success, data } = schema.safeParse(given);
    if (!success) {
      this.reject(name, `Could not read ${excerpt(show(given))} in the field "${name}"`);
    } else if (isObject(given) && isObject(data)) {
      const unknown = Object.keys(given).filter((key) => !Object.hasOwn(data, key));
      this.rejected.push(...unknown.map((key) => unknownField(`${name}.${key}`, given[key])));
    }
    return data;
  }

  reject(name: string, reason: string): void {
    this.rejected.push({ text: `${name}: ${show(this.fields[name])}`, reason });
  }

  /** For an app that notes much for its own use: only these fields are worth keeping, where they hold anything. */
  leftoversAmong(names: readonly string[]): Leftover[] {
    const isEmpty = (value: unknown): boolean =>
      !value || (typeof value === 'object' && Object.keys(value).length === 0);
    return this.leftovers(
      Object.keys(this.fields).filter((name) => !names.includes(name) || isEmpty(this.fields[name])),
    );
  }

  leftovers(ignored: readonly string[] = []): Leftover[] {
    const unknown = Object.keys(this.fields).filter(
      (name) => !this.taken.has(name) && !ignored.includes(name) && this.fields[name] !== null,
    );
    return [...this.rejected, ...unknown.map((name) => unknownField(name, this.fields[name]))];
  }
}

function unknownField(name: string, value: unknown): Leftover {
  return { text: `${name}: ${show(value)}`, reason: `Strata has no field for ${excerpt(name)}` };
}

function show(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}
