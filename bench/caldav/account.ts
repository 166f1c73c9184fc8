import { chunksOf } from '../../src/platform/concurrency/pacer.js';

const NS = 'xmlns:d="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav"';
const HREFS_AT_A_TIME = 500;

export function todoText(index: number, edition = 0): string {
  const day = String(1 + (index % 28)).padStart(2, '0');
  return [
    ...[
      'BEGIN:VCALENDAR',
      'VERSION:2.0',
      'PRODID:-//Bench//EN',
      'BEGIN:VTODO',
      `UID:todo-${index}`,
      'DTSTAMP:20270101T000000Z',
    ],
    ...[
      `SUMMARY:Water plant ${index} in round ${edition}`,
      `PRIORITY:${index % 10}`,
      'X-APPLE-SORT-ORDER:700000000',
    ],
    ...(index % 2 ? [`DUE:202702${day}T090000Z`] : ['DESCRIPTION:The one by the window']),
    ...['END:VTODO', 'END:VCALENDAR', ''],
  ].join('\r\n');
}

/** One calendar on some server, and a phone's way of syncing it. */
export class Account {
  private token = '';

  constructor(
    private readonly url: string,
    private readonly credentials: string,
  ) {}

  async send(method: string, name = '', body?: string): Promise<string> {
    const headers = {
      authorization: `Basic ${btoa(this.credentials)}`,
      'content-type': method === 'PUT' ? 'text/calendar' : 'application/xml',
    };
    const reply = await fetch(this.url + name, { method, headers, body });
    if (!reply.ok) throw new Error(`${method} ${this.url}${name} gave ${reply.status}.`);
    return reply.text();
  }

  /** Asks what has changed, and then fetches that. It ends the benchmark unless it gets `count` todos. */
  async sync(count: number, isFirst: boolean): Promise<void> {
    const token = `<d:sync-token>${isFirst ? '' : this.token}</d:sync-token><d:sync-level>1</d:sync-level>`;
    const changes = await this.send(
      'REPORT',
      '',
      `<d:sync-collection ${NS}>${token}<d:prop><d:getetag/></d:prop></d:sync-collection>`,
    );
    this.token = /sync-token>([^<]+)/.exec(changes)?.[1] ?? '';
    let fetched = 0;
    for (const hrefs of chunksOf(changes.match(/(?<=href>)[^<]+\.ics/g) ?? [], HREFS_AT_A_TIME)) {
      const asked = `<d:prop><d:getetag/><c:calendar-data/></d:prop>${hrefs.map((href) => `<d:href>${href}</d:href>`).join('')}`;
      const todos = await this.send(
        'REPORT',
        '',
        `<c:calendar-multiget ${NS}>${asked}</c:calendar-multiget>`,
      );
      fetched += todos.split('BEGIN:VTODO').length - 1;
    }
    if (fetched !== count) throw new Error(`${this.url} gave ${fetched} todos, and not ${count}.`);
  }
}
