import type { Calendar } from '../calendars/calendar.js';
import { DAV_LIMITS } from '../limits.js';
import type { FullMember, Member } from '../objects/member.js';
import type { DavRequest } from './dav-request.js';
import { childOf, type XmlElement } from './read-xml.js';
import { badRequest } from './dav-exception.js';
import { element, escapeXml, href, propstat, response, statusLine } from './write-xml.js';

/** Holds the XML of each property that a resource has, by its name. */
export type PropertySet = Readonly<Record<string, string | undefined>>;

/** A request asks for some properties by name, for all of them, or for their names only. */
export type PropertyRequest = readonly string[] | 'all' | 'names';

export const CALENDAR_TYPE = 'text/calendar; charset=utf-8; component=VTODO';
const REPORTS = ['C:calendar-query', 'C:calendar-multiget', 'D:sync-collection'];
const WRITING = ['D:write', 'D:write-properties', 'D:write-content', 'D:bind', 'D:unbind'];

export function readPropertyRequest(body: XmlElement | undefined): PropertyRequest {
  const names = childOf(body, 'D:prop')?.children.map(({ name }) => name);
  if (names && names.length > DAV_LIMITS.properties)
    throw badRequest(`Ask for at most ${DAV_LIMITS.properties} properties.`);
  if (names?.some((name) => name.length > DAV_LIMITS.nameLength))
    throw badRequest("A property's name is too long.");
  return names ? [...new Set(names)] : childOf(body, 'D:propname') ? 'names' : 'all';
}

export function wantsText(asked: PropertyRequest): boolean {
  return typeof asked !== 'string' && asked.includes('C:calendar-data');
}

/** Prepares the response once for all resources that have the same properties. */
function answers<Resource>(
  has: Readonly<Record<string, string | ((resource: Resource) => string) | undefined>>,
  asked: PropertyRequest,
): (path: string, resource: Resource) => string {
  const names = typeof asked === 'string' ? Object.keys(has).filter((name) => has[name]) : asked;
  const present = names.flatMap((name) => (asked === 'names' ? element(name) : (has[name] ?? [])));
  const missing = names.filter((name) => has[name] === undefined).map((name) => element(name));
  const lacking = propstat(404, missing);
  return (path, resource) => {
    const found = present.map((xml) => (typeof xml === 'string' ? xml : xml(resource)));
    return response(path, propstat(200, found) + lacking || statusLine(200));
  };
}

/** Writes a response with the requested properties that a resource has, and those that it lacks. */
export function answer(path: string, has: PropertySet, asked: PropertyRequest): string {
  return answers(has, asked)(path, undefined);
}

/** Wraps each property's contents in its element. */
function asElements(contents: PropertySet): PropertySet {
  return Object.fromEntries(
    Object.entries(contents).map(([name, inner]) => [
      name,
      inner === undefined ? inner : element(name, inner),
    ]),
  );
}

function privileges(mayWrite: boolean): string {
  const names = ['D:read', 'D:read-current-user-privilege-set', ...(mayWrite ? WRITING : [])];
  return names.map((name) => element('D:privilege', element(name))).join('');
}

/** Every collection leads to the principal and its home, as clients start from whichever address they are given. */
function collection({ addresses, user }: DavRequest, type: string, mayWrite: boolean): PropertySet {
  return {
    'D:resourcetype': element('D:collection') + type,
    'D:current-user-principal': href(addresses.principal),
    'D:current-user-privilege-set': privileges(mayWrite && user.only !== 'read'),
    'D:owner': href(addresses.principal),
    'C:calendar-home-set': href(addresses.home),
  };
}

export function propertiesOfPlace(request: DavRequest, kind: 'root' | 'principal' | 'home'): PropertySet {
  if (kind !== 'principal') return asElements(collection(request, '', kind === 'home'));
  const { user, addresses } = request;
  return asElements({
    ...collection(request, element('D:principal'), false),
    'D:displayname': escapeXml(user.alias),
    'D:principal-URL': href(addresses.principal),
    'C:calendar-user-address-set': href(addresses.principal),
  });
}

/** Gives the properties that the server computes for a calendar, without those that clients have set. */
export function propertiesOfCalendar(request: DavRequest, calendar: Calendar, token: string): PropertySet {
  return asElements({
    ...collection(request, element('C:calendar'), calendar.viewer.canWrite(calendar)),
    'D:displayname': escapeXml(calendar.name),
    'D:sync-token': token,
    'CS:getctag': token,
    'D:supported-report-set': REPORTS.map((name) =>
      element('D:supported-report', element('D:report', element(name))),
    ).join(''),
    'C:supported-calendar-component-set': '<C:comp name="VTODO"/>',
    'C:supported-calendar-data': '<C:calendar-data content-type="text/calendar" version="2.0"/>',
    'C:max-resource-size': String(DAV_LIMITS.objectBytes),
  });
}

/** Makes the function that answers for each member of a calendar, since most of the XML is the same. */
export function memberAnswers(
  { addresses, user }: DavRequest,
  calendar: Calendar,
  asked: PropertyRequest,
): (member: Member & Partial<FullMember>, path?: string) => string {
  const common = asElements({
    'D:resourcetype': '',
    'D:getcontenttype': CALENDAR_TYPE,
    'D:current-user-principal': href(addresses.principal),
    'D:current-user-privilege-set': privileges(calendar.viewer.canWrite(calendar) && user.only !== 'read'),
  });
  const answerFor = answers<Member & Partial<FullMember>>(
    {
      'D:getetag': ({ etag }) => element('D:getetag', etag),
      'D:getlastmodified': ({ todo }) => element('D:getlastmodified', new Date(todo.updatedAt).toUTCString()),
      'C:calendar-data': wantsText(asked)
        ? ({ text = '' }): string => element('C:calendar-data', escapeXml(text))
        : undefined,
      ...common,
    },
    asked,
  );
  return (member, path = addresses.member({ path: calendar.path, name: member.name })) =>
    answerFor(path, member);
}
