import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import type { Person } from '../sharing/person.js';

export const NS =
  'xmlns:d="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav" xmlns:a="http://apple.com/ns/ical/"';

export const calendarOf = (...lines: string[]) =>
  ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Test//EN', ...lines, 'END:VCALENDAR', ''].join('\r\n');
export const part = (name: string, ...lines: string[]) => [`BEGIN:${name}`, ...lines, `END:${name}`];
export const vtodo = (uid: string, ...lines: string[]) =>
  calendarOf(...part('VTODO', `UID:${uid}`, 'DTSTAMP:20270101T000000Z', ...lines));
export const linesOf = (text: string) => text.replaceAll('\r\n ', '').split('\r\n');

/** With these lines in place of those of the same names. A bare name only removes. */
export function edited(text: string, ...lines: string[]) {
  const nameOf = (line: string) => line.split(/[;:]/)[0];
  const all = linesOf(text);
  const start = all.indexOf('BEGIN:VTODO') + 1;
  const rest = all.slice(start).filter((line) => !lines.map(nameOf).includes(nameOf(line)));
  return [...all.slice(0, start), ...lines.filter((line) => line.includes(':')), ...rest].join('\r\n');
}

/** A plain CalDAV client of one person's, which hides nothing of the protocol. */
export class Phone {
  private constructor(
    readonly origin: string,
    readonly home: string,
    readonly alias: string,
    readonly token: string,
  ) {}

  static async of(person: Person, scope = 'WRITE_TODOS') {
    const { token } = await person.client.run(
      `mutation { createApiToken(name: "Phone", scope: ${scope}) { token } }`,
    );
    return new Phone(new URL(person.client.url).origin, `/dav/calendars/${person.id}/`, person.alias, token);
  }

  /** A path without a slash in front is below the home. */
  async send(method: string, path: string, body?: string | Buffer, given: Record<string, string> = {}) {
    const type = method === 'PUT' ? 'text/calendar' : 'application/xml';
    const headers = {
      authorization: `Basic ${Buffer.from(`${this.alias}:${this.token}`).toString('base64')}`,
      ...(body && { 'content-type': type }),
      ...given,
    };
    const reply = await fetch(this.origin + (path.startsWith('/') ? '' : this.home) + path, {
      method,
      body,
      headers,
      redirect: 'manual',
    });
    return {
      status: reply.status,
      headers: reply.headers,
      etag: reply.headers.get('etag'),
      text: await reply.text(),
    };
  }

  async status(...request: Parameters<Phone['send']>) {
    return (await this.send(...request)).status;
  }

  async put(path: string, text: string, headers?: Record<string, string>) {
    const reply = await this.send('PUT', path, text, headers);
    if (reply.status > 204) throw new Error(`${reply.status} ${reply.text}`);
    return reply;
  }

  async get(path: string) {
    const reply = await this.send('GET', path);
    if (reply.status !== 200) throw new Error(`${reply.status} ${reply.text}`);
    return reply.text;
  }

  async edit(path: string, ...lines: string[]) {
    return this.put(path, edited(await this.get(path), ...lines));
  }

  async multistatus(method: string, path: string, body: string, depth = '1') {
    const reply = await this.send(method, path, body, { depth });
    if (reply.status !== 207) throw new Error(`${reply.status} ${reply.text}`);
    const document = new DOMParser({ onError: onErrorStopParsing }).parseFromString(
      reply.text,
      'application/xml',
    );
    const responses = Array.from(document.getElementsByTagNameNS('DAV:', 'response'), (response) => {
      const first = (name: string) => response.getElementsByTagNameNS('*', name)[0];
      const text = (name: string) => first(name)?.textContent ?? '';
      const statusOf = (name: string) =>
        Number(first(name)!.parentNode!.nextSibling!.textContent!.split(' ')[1]);
      return {
        href: text('href'),
        status: Number(text('status').split(' ')[1]),
        text,
        statusOf,
        has: (name: string) => !!first(name),
      };
    });
    return Object.assign(responses, { token: document.documentElement!.lastChild?.textContent ?? '' });
  }

  find(path: string, properties: string, depth?: string) {
    return this.multistatus(
      'PROPFIND',
      path,
      `<d:propfind ${NS}><d:prop>${properties}</d:prop></d:propfind>`,
      depth,
    );
  }

  async etags(path: string) {
    return Object.fromEntries(
      (await this.find(path, '<d:getetag/>')).slice(1).map(({ href, text }) => [href, text('getetag')]),
    );
  }

  sync(path: string, token = '', limit?: number) {
    return this.multistatus('REPORT', path, syncBody(token, limit), '0');
  }

  multiget(path: string, hrefs: string[]) {
    const body = hrefs.map((href) => `<d:href>${href}</d:href>`).join('');
    return this.multistatus(
      'REPORT',
      path,
      `<c:calendar-multiget ${NS}>${DATA}${body}</c:calendar-multiget>`,
    );
  }

  query(path: string, inner: string, component = 'VTODO') {
    return this.multistatus('REPORT', path, queryBody(inner, component));
  }
}

const DATA = '<d:prop><d:getetag/><c:calendar-data/></d:prop>';

export function syncBody(token: string, limit?: number) {
  const most = limit === undefined ? '' : `<d:limit><d:nresults>${limit}</d:nresults></d:limit>`;
  return `<d:sync-collection ${NS}><d:sync-token>${token}</d:sync-token><d:sync-level>1</d:sync-level>${most}${DATA}</d:sync-collection>`;
}

export function queryBody(inner: string, component = 'VTODO') {
  return `<c:calendar-query ${NS}>${DATA}<c:filter><c:comp-filter name="VCALENDAR"><c:comp-filter name="${component}">${inner}</c:comp-filter></c:comp-filter></c:filter></c:calendar-query>`;
}
