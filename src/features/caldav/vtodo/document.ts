import { isUtf8 } from 'node:buffer';
import { err, ok, type Result } from 'neverthrow';
import { type Component, nameIn } from '../../../icalendar/components.js';
import {
  foldLine,
  propertiesOf,
  type Property,
  toProperty,
  withWholeCharacters,
} from '../../../icalendar/content-lines.js';
import { DAV_LIMITS } from '../limits.js';
import { unmet, type Unmet } from '../unmet.js';

const malformed = (message: string): Unmet => unmet('valid-calendar-data', message);

export function componentOf(
  name: string,
  properties: Property[] = [],
  children: Component[] = [],
): Component {
  return { kind: 'component', name, line: 0, properties, children };
}

export function propertiesFrom(lines: readonly string[]): Property[] {
  return lines.map((line) => toProperty(0, line));
}

/** Parses a whole text strictly, unlike an import, which reads what it can and drops the rest. */
export function parseComponents(text: string): Result<Component[], Unmet> {
  const top = componentOf('');
  const open = [top];
  let lines = 0;
  for (const property of propertiesOf(text)) {
    if (property.kind === 'pause') continue;
    const current = open.at(-1) as Component;
    if (++lines > DAV_LIMITS.calendarLines)
      return err(unmet('max-resource-size', `A todo has at most ${DAV_LIMITS.calendarLines} lines.`));
    if (property.name === 'BEGIN' && /^[A-Z\d-]+$/.test(nameIn(property))) {
      const component = componentOf(nameIn(property));
      current.children.push(component);
      if (open.push(component) > DAV_LIMITS.calendarDepth + 1)
        return err(malformed(`Line ${property.line} is nested too deeply.`));
    } else if (current === top || property.name === '' || property.name === 'BEGIN') {
      return err(malformed(`Line ${property.line} is not iCalendar.`));
    } else if (property.name !== 'END') {
      current.properties.push(property);
    } else if (open.pop()?.name !== nameIn(property)) {
      return err(malformed(`Line ${property.line} ends what has not begun.`));
    }
  }
  return open.length === 1 ? ok(top.children) : err(malformed('The calendar has no END.'));
}

/** Parses text that this feature has written or checked itself. */
export function parseOwn(text: string): Component {
  return parseComponents(text).unwrapOr([])[0] ?? componentOf('');
}

export function writeComponent({ name, properties, children }: Component): string {
  const lines = properties.map((property) =>
    foldLine(`${property.name}${property.parameters}:${property.value}`),
  );
  return `BEGIN:${name}\r\n${lines.join('')}${children.map(writeComponent).join('')}END:${name}\r\n`;
}

/** Decodes a body, with the line ends of RFC 5545 and no character that iCalendar or XML forbids. */
export function textOf(body: Buffer): Result<string, Unmet> {
  const bytes = withWholeCharacters(body);
  if (!isUtf8(bytes)) return err(malformed('The calendar is not in UTF-8.'));
  const lines = bytes
    .toString()
    .replace(/^\uFEFF/, '')
    .trim()
    .split(/\r\n?|\n/)
    .filter((line) => line !== '');
  return ok(lines.map((line) => `${line.replace(/(?!\t)[\p{Cc}\uFFFE\uFFFF]/gu, '\uFFFD')}\r\n`).join(''));
}

const PARAMETER = /;([\w-]+)=(?:"[^"]*"|[^";])*/g;
/** These parameters describe a value, so they are dropped when the value is replaced. */
const OF_THE_VALUE = /^(?:VALUE|TZID|RELTYPE|RELATED|ALTREP|ENCODING)$/i;

/** Replaces some properties. Each new one inherits the remaining parameters of the old one of its name. */
export function replaced(
  component: Component,
  isOld: (property: Property) => boolean,
  fresh: readonly Property[],
): Component {
  const old = component.properties.filter(isOld);
  const heirs = fresh.map((property) => {
    const earlier = old.find(({ name }) => name === property.name);
    if (!earlier || earlier === property) return property;
    const inherited = earlier.parameters.replace(PARAMETER, (all, name: string) =>
      OF_THE_VALUE.test(name) ? '' : all,
    );
    return { ...property, parameters: property.parameters + inherited };
  });
  return {
    ...component,
    properties: [...component.properties.filter((property) => !isOld(property)), ...heirs],
  };
}
