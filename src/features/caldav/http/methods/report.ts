import { Injectable } from '@nestjs/common';
import { formatCount } from '../../../../platform/text/validation.js';
import type { Reply } from '../../../../platform/http/route.js';
import { CalendarService } from '../../calendars/calendar.service.js';
import { DAV_LIMITS } from '../../limits.js';
import { MemberReader } from '../../objects/member-reader.js';
import { unmet } from '../../unmet.js';
import { DavRequest, type MethodHandler } from '../dav-request.js';
import { type Listing, Listings } from '../listings.js';
import { Multistatus } from '../multistatus.js';
import { readPropertyRequest } from '../properties.js';
import { readFilter } from '../read-filter.js';
import type { XmlElement } from '../read-xml.js';
import { badRequest, orThrow, DavException } from '../dav-exception.js';
import { response, statusLine } from '../write-xml.js';
import { SyncCollection } from './sync-collection.js';

const UNSUPPORTED = unmet(
  'supported-report',
  'A calendar answers calendar-query, calendar-multiget and sync-collection.',
);
const TOO_MANY = unmet(
  'number-of-matches-within-limits',
  `A multiget has at most ${formatCount(DAV_LIMITS.multigetHrefs)} hrefs.`,
);

/** Copies the hrefs out at once, so that the parsed body is not held for as long as the reply takes. */
function hrefsIn(body: XmlElement): string[] {
  const hrefs = body.children.filter(({ name }) => name === 'D:href').map(({ text }) => text.trim());
  if (hrefs.length > DAV_LIMITS.multigetHrefs) throw new DavException(TOO_MANY);
  return hrefs;
}

@Injectable()
export class Report implements MethodHandler {
  constructor(
    private readonly calendars: CalendarService,
    private readonly members: MemberReader,
    private readonly listings: Listings,
    private readonly sync: SyncCollection,
    private readonly multistatus: Multistatus,
  ) {}

  async handle(request: DavRequest): Promise<Reply> {
    const { target, user } = request;
    const body = await request.xml();
    if (!body) throw badRequest('A REPORT needs a body.');
    if (!('path' in target)) throw new DavException(UNSUPPORTED);
    const listing = {
      request,
      calendar: orThrow(await this.calendars.get(user, target.path)),
      asked: readPropertyRequest(body),
    };
    return this.multistatus.reply(request, this.responses(listing, body));
  }

  private responses(listing: Listing, body: XmlElement): AsyncIterable<string> {
    if (body.name === 'C:calendar-query') return this.query({ ...listing, filter: readFilter(body) });
    if (body.name === 'C:calendar-multiget') return this.multiget(listing, hrefsIn(body));
    if (body.name === 'D:sync-collection' && listing.request.target.kind === 'calendar')
      return this.sync.responses(listing, body);
    throw new DavException(UNSUPPORTED);
  }

  private async *query(listing: Listing): AsyncGenerator<string> {
    const { target } = listing.request;
    if (target.kind !== 'member') yield* this.listings.all(listing);
    else
      yield* this.listings.answers(
        listing,
        orThrow(await this.members.named(listing.calendar, [target.name])),
      );
  }

  private async *multiget(listing: Listing, hrefs: readonly string[]): AsyncGenerator<string> {
    const byName = new Map<string, string>();
    const nameOf = listing.request.addresses.namesIn(listing.calendar.path);
    for (const given of hrefs) {
      const name = nameOf(given);
      if (name === undefined) yield response(given, statusLine(404));
      else byName.set(name, given);
    }
    yield* this.listings.named(listing, byName);
  }
}
