import type { CalendarChanges } from '../calendars/calendar.service.js';
import { DAV_LIMITS } from '../limits.js';
import { childOf, type XmlElement } from './read-xml.js';
import { badRequest } from './dav-exception.js';

/** The server computes these properties, so a client can't set them. */
const PROTECTED =
  /^(?:D:(?:resourcetype|get.*|owner|current-user-.*|supported.*|sync-token|lockdiscovery)|CS:getctag|C:(?:supported-.*|max-.*|calendar-home-set))$/;

export interface PropertyUpdate {
  readonly name: string;
  /** An undefined value removes the property. */
  readonly value: XmlElement | undefined;
}

/** Reads the updates of a PROPPATCH, MKCALENDAR or MKCOL. The last update of each property counts. */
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

/** A display name renames a list. For the inbox, it is stored like any other property. */
export function toChanges(updates: readonly PropertyUpdate[], isList: boolean): CalendarChanges {
  const naming = isList ? updates.find(({ name }) => name === 'D:displayname') : undefined;
  const others = updates.filter((update) => update !== naming && !isProtected(update));
  return {
    name: naming && (naming.value?.text ?? ''),
    properties: Object.fromEntries(others.map(({ name, value }) => [name, value?.toXml()])),
  };
}
