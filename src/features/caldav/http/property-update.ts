import type { CalendarChanges } from '../calendars/calendar.service.js';
import { DAV_LIMITS } from '../limits.js';
import { childOf, type XmlElement } from './read-xml.js';
import { badRequest } from './refusal.js';

/** What the server works out itself. */
const PROTECTED =
  /^(?:D:(?:resourcetype|get.*|owner|current-user-.*|supported.*|sync-token|lockdiscovery)|CS:getctag|C:(?:supported-.*|max-.*|calendar-home-set))$/;

export interface PropertyUpdate {
  readonly name: string;
  /** Undefined to remove it. */
  readonly value: XmlElement | undefined;
}

/** Of a PROPPATCH, MKCALENDAR or MKCOL. The last word on each property counts. */
export function updatesIn(body: XmlElement | undefined): PropertyUpdate[] {
  const all = (body?.children ?? [])
    .filter(({ name }) => name === 'D:set' || name === 'D:remove')
    .flatMap((action) =>
      (childOf(action, 'D:prop')?.children ?? []).map((value) => ({
        name: value.name,
        value: action.name === 'D:set' ? value : undefined,
      })),
    );
  if (all.length > DAV_LIMITS.properties)
    throw badRequest(`Set at most ${DAV_LIMITS.properties} properties.`);
  if (all.some(({ name }) => name.length > DAV_LIMITS.nameLength))
    throw badRequest("A property's name is too long.");
  return [...new Map(all.map((update) => [update.name, update])).values()];
}

export function isProtected({ name }: PropertyUpdate): boolean {
  return PROTECTED.test(name);
}

/** A list has a name of its own. That of the inbox is a property like any other. */
export function toChanges(updates: readonly PropertyUpdate[], isList: boolean): CalendarChanges {
  const naming = isList ? updates.find(({ name }) => name === 'D:displayname') : undefined;
  const others = updates.filter((update) => update !== naming && !isProtected(update));
  return {
    name: naming && (naming.value?.text ?? ''),
    properties: Object.fromEntries(others.map(({ name, value }) => [name, value?.toXml()])),
  };
}
