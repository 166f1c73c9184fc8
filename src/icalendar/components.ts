import { excerpt, failure, type Failure, type Pause } from '../platform/text/reading.js';
import { propertiesOf, type Property } from './content-lines.js';

export interface Component {
  readonly kind: 'component';
  readonly name: string;
  readonly line: number;
  readonly properties: Property[];
  readonly children: Component[];
}

const MAX_DEPTH = 10;
/** A component is handled in one step, so its size has a limit: this many characters, or 2,500 lines. */
const MAX_WEIGHT = 500_000;
const LINE_WEIGHT = 200;
const KEPT = ['VTODO', 'VTIMEZONE'];

export function firstOf({ properties }: Component, name: string): Property | undefined {
  return properties.find((property) => property.name === name);
}

/**
 * Gives each component of a calendar as it ends, and each line that stands outside of them, such as the
 * calendar's own BEGIN. Only a todo or a time zone comes with its contents.
 */
export function* componentsOf(text: string): Generator<Component | Property | Pause | Failure, void, void> {
  const open: Component[] = [];
  let weight = 0;
  for (const property of propertiesOf(text)) {
    if (property.kind === 'pause') {
      yield property;
      continue;
    }
    const { line } = property;
    const [outermost] = open;
    const current = open.at(-1);
    const isKept = outermost !== undefined && KEPT.includes(outermost.name);
    const name = property.name === 'BEGIN' || property.name === 'END' ? nameIn(property) : undefined;
    if (property.name === 'BEGIN' && name !== undefined && name !== 'VCALENDAR') {
      if (current && KEPT.includes(name)) return yield unclosed(current);
      const component: Component = { kind: 'component', name, line, properties: [], children: [] };
      if (open.push(component) > MAX_DEPTH) return yield failure(`Line ${line} is nested too deeply.`);
      if (isKept) current?.children.push(component);
      weight = isKept ? weight + LINE_WEIGHT : 0;
    } else if (!current) {
      yield property;
    } else if (name !== undefined) {
      if (name !== current.name) return yield unclosed(current);
      open.pop();
      if (open.length === 0) yield current;
    } else if (isKept) {
      const kept = withoutFile(property);
      current.properties.push(kept);
      weight += LINE_WEIGHT + kept.value.length;
    }
    if (isKept && weight > MAX_WEIGHT) {
      return yield failure(`The ${outermost.name} on line ${outermost.line} is too large to read.`);
    }
  }
  const last = open.at(-1);
  if (last) yield unclosed(last);
}

export function nameIn({ value }: Property): string {
  return value.trim().slice(0, 100).toUpperCase();
}

function unclosed({ name, line }: Component): Failure {
  return failure(`${excerpt(`BEGIN:${name}`)} on line ${line} has no END. The file may have been cut short.`);
}

/** An attached file would fill the notes with base64. */
function withoutFile(property: Property): Property {
  const isFile = property.parameters !== '' && /;ENCODING=BASE64/i.test(property.parameters);
  return isFile ? { ...property, value: '(a file, which was not imported)' } : property;
}

export function isCancelled(component: Component): boolean {
  const status = firstOf(component, 'STATUS');
  return status !== undefined && nameIn(status) === 'CANCELLED';
}
