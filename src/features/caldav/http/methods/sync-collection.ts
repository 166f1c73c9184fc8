import { Injectable } from '@nestjs/common';
import { chunksOf } from '../../../../platform/concurrency/pacer.js';
import { CalendarChangeLog, type Changes } from '../../calendars/calendar-changes.js';
import { readToken, type SyncToken, writeToken } from '../../calendars/sync-token.js';
import { MemberReader } from '../../objects/member-reader.js';
import { type Listing, Listings } from '../listings.js';
import { childOf, type XmlElement } from '../read-xml.js';
import { badRequest, orThrow } from '../dav-exception.js';
import { element, response, statusLine } from '../write-xml.js';

const IDS_AT_A_TIME = 500;
const CUT_SHORT = statusLine(507) + element('D:error', element('D:number-of-matches-within-limits'));

/** Answers the sync report of RFC 6578. It gives everything at once, unless the client sets a limit. */
@Injectable()
export class SyncCollection {
  constructor(
    private readonly changes: CalendarChangeLog,
    private readonly members: MemberReader,
    private readonly listings: Listings,
  ) {}

  async *responses(listing: Listing, body: XmlElement): AsyncGenerator<string> {
    const { calendar, request } = listing;
    const given = childOf(body, 'D:sync-token')?.text.trim() ?? '';
    const most = childOf(childOf(body, 'D:limit'), 'D:nresults')?.text.trim();
    if (most !== undefined && !/^[1-9]\d{0,9}$/.test(most))
      throw badRequest('nresults must be a number from 1.');
    const limit = Number(most ?? Infinity);

    const token = given === '' ? orThrow(await this.changes.tokenOf(calendar)) : readToken(given);
    const next =
      token && (given === '' || token.after)
        ? yield* this.everything(listing, token, limit)
        : yield* this.since(listing, token, limit);
    if (next.hasMore) yield response(request.addresses.calendar(calendar.path), CUT_SHORT);
    yield element('D:sync-token', writeToken(next.token));
  }

  private async *everything(
    listing: Listing,
    token: SyncToken,
    limit: number,
  ): AsyncGenerator<string, Omit<Changes, 'ids'>> {
    if (token.after) orThrow(await this.changes.since(listing.calendar, token, 0));
    const after = (yield* this.listings.all(listing, { after: token.after, limit })) as SyncToken['after'];
    return { token: { ...token, after }, hasMore: after !== undefined };
  }

  private async *since(
    listing: Listing,
    token: SyncToken | undefined,
    limit: number,
  ): AsyncGenerator<string, Changes> {
    const { calendar, request } = listing;
    const changes = orThrow(await this.changes.since(calendar, token, limit));
    const hrefs = new Map<string, string>();
    for (const ids of chunksOf(changes.ids, IDS_AT_A_TIME))
      for (const name of orThrow(await this.members.namesOf(calendar, ids)))
        hrefs.set(name, request.addresses.member({ path: calendar.path, name }));
    yield* this.listings.named(listing, hrefs);
    return changes;
  }
}
