import { STATUS_CODES } from 'node:http';
export const NAMESPACES = {
  D: 'DAV:',
  C: 'urn:ietf:params:xml:ns:caldav',
  CS: 'http://calendarserver.org/ns/',
  S: 'urn:x-strata',
} as const;

export const XML_HEADERS = { 'content-type': 'application/xml; charset=utf-8' };

const DECLARATIONS = Object.entries(NAMESPACES)
  .map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`)
  .join('');

/** Matches the characters that XML can't hold. */
export const NOT_XML = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Escapes text that stands between tags, where quotes need no escape. */
export function escapeXml(text: string): string {
  return text
    .replace(NOT_XML, '\uFFFD')
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;')
    .replace(/\r/g, '&#13;');
}

/** Writes an element around the XML in `inner`. The name is prefixed, as `D:href`, or has a `{namespace}`. */
export function element(name: string, inner = ''): string {
  if (!name.startsWith('{')) return inner === '' ? `<${name}/>` : `<${name}>${inner}</${name}>`;
  const end = name.lastIndexOf('}');
  return `<${name.slice(end + 1)} xmlns="${escapeXml(name.slice(1, end)).replaceAll('"', '&quot;')}"/>`;
}

export function href(path: string): string {
  return element('D:href', escapeXml(path));
}

export function documentStart(root: string): string {
  return `<?xml version="1.0" encoding="utf-8"?>\n<${root}${DECLARATIONS}>`;
}

export function xmlDocument(root: string, inner: string): string {
  return `${documentStart(root)}${inner}</${root}>`;
}

export function statusLine(status: number): string {
  return element('D:status', `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}`);
}

/** Writes a `propstat` element, or nothing if there are no properties. */
export function propstat(status: number, properties: readonly string[], error = ''): string {
  return properties.length === 0
    ? ''
    : element('D:propstat', element('D:prop', properties.join('')) + statusLine(status) + error);
}

export function response(path: string, inner: string): string {
  return element('D:response', href(path) + inner);
}
