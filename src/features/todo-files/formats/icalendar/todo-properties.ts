import type { Leftover } from '../../format.js';
import { excerpt } from '../../../../platform/text/reading.js';
import type { Component } from '../../../../icalendar/components.js';
import { unescapeText, type Property } from '../../../../icalendar/content-lines.js';

/** Calendar programs keep these properties for their own use. They say nothing about the todo. */
const BOOKKEEPING = new Set([
  'DTSTAMP',
  'SEQUENCE',
  'X-APPLE-SORT-ORDER',
  'X-MOZ-GENERATION',
  'X-MOZ-LASTACK',
  'X-OC-HIDESUBTASKS',
  'X-OC-HIDECOMPLETEDSUBTASKS',
]);

/** Hands out the contents of a VTODO. Each property is either taken, or ends up among the leftovers. */
export class TodoProperties {
  private readonly remaining: Set<Property>;
  private readonly children: Set<Component>;
  private readonly rejected: Leftover[] = [];

  constructor(component: Component) {
    this.children = new Set(component.children);
    this.remaining = new Set(component.properties.filter((property) => !saysNothing(property)));
  }

  /** Reads the first property of that name. One that `read` makes nothing of is a leftover. */
  take<Value>(name: string, read: (property: Property) => Value | undefined): Value | undefined {
    const property = this.find(name);
    if (!property) return undefined;
    this.remaining.delete(property);
    const value = read(property);
    if (value === undefined) this.reject(property, `Could not read ${excerpt(property.value)} in ${name}`);
    return value;
  }

  /** Takes every property of that name which fits. */
  takeAll(name: string, fits: (property: Property) => boolean = () => true): Property[] {
    const found = [...this.remaining].filter((property) => property.name === name && fits(property));
    for (const property of found) this.remaining.delete(property);
    return found;
  }

  /** Takes every component inside it that `read` makes something of. */
  takeChildren<Value>(read: (child: Component) => Value | undefined): Value[] {
    return [...this.children].flatMap((child) => {
      const value = read(child);
      if (value !== undefined) this.children.delete(child);
      return value ?? [];
    });
  }

  find(name: string): Property | undefined {
    for (const property of this.remaining) if (property.name === name) return property;
    return undefined;
  }

  reject(property: Property, reason: string): void {
    this.remaining.delete(property);
    this.rejected.push({ text: show(property), reason, line: property.line });
  }

  leftovers(): Leftover[] {
    for (const property of this.remaining) {
      const { name, value } = property;
      this.reject(
        property,
        name ? `Strata has no field for ${name}` : `Could not read the line ${excerpt(value)}`,
      );
    }
    const children = [...this.children].map((child) => ({
      text: showComponent(child),
      reason: `Strata has no field for ${child.name}`,
      line: child.line,
    }));
    return [...this.rejected, ...children];
  }
}

function saysNothing({ name, value }: Property): boolean {
  return BOOKKEEPING.has(name) || value.trim() === '' || (name === 'CLASS' && /^public$/i.test(value));
}

function show({ name, parameters, value }: Property): string {
  return name === '' ? value : `${name}${parameters}: ${unescapeText(value)}`;
}

function showComponent({ name, properties, children }: Component): string {
  return `${name} (${[...properties.map(show), ...children.map(showComponent)].join(', ')})`;
}
