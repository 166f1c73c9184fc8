import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { chunksOf, Pacer } from '../../../platform/concurrency/pacer.js';
import type { Slice } from '../../../platform/paging/paging.js';
import { keyOf, type TodoKey } from '../../todos/index.js';
import type { Calendar } from '../calendars/calendar.js';
import { MemberReader } from '../objects/member-reader.js';
import type { FullMember, Member } from '../objects/member.js';
import { type Filter, passes, passesAll } from '../vtodo/filter.js';
import { DavRequest } from './dav-request.js';
import { type PropertyRequest, memberAnswers, wantsText } from './properties.js';
import { orThrow } from './dav-exception.js';
import { response, statusLine } from './write-xml.js';

/** A larger page outlives the young generation, and collecting it costs more than its fewer queries save. */
const MEMBERS_AT_A_TIME = 125;
/** Responses are yielded in runs this long, or each outer generator would make promises for every one. */
const RUN_LENGTH = 32 * 1024;

/** Says which calendar to list, and which properties to give for each member. */
export interface Listing {
  readonly request: DavRequest;
  readonly calendar: Calendar;
  readonly asked: PropertyRequest;
  readonly filter?: Filter;
}

/** Gives the `response` elements for a calendar's members. */
@Injectable()
export class Listings {
  constructor(private readonly members: MemberReader) {}

  /** Lists all members. If it stops at the limit, it returns the key to continue from. */
  async *all(
    listing: Listing,
    { after, limit }: Slice<TodoKey> = { limit: Infinity },
  ): AsyncGenerator<string, TodoKey | undefined> {
    for (let [key, left] = [after, limit]; ;) {
      const size = Math.min(left, MEMBERS_AT_A_TIME);
      const page = orThrow(await this.members.page(listing.calendar, { after: key, limit: size + 1 }));
      const hasMore = page.splice(size).length > 0;
      yield* this.answers(listing, page);
      if (!hasMore) return undefined;
      [key, left] = [keyOf((page.at(-1) as Member).todo, 'POSITION'), left - size];
      if (left === 0) return key;
    }
  }

  /** Lists the members that `hrefs` names, each under its href. A missing one gets a 404. */
  async *named(listing: Listing, hrefs: ReadonlyMap<string, string>): AsyncGenerator<string> {
    for (const names of chunksOf([...hrefs.keys()], MEMBERS_AT_A_TIME)) {
      const members = orThrow(await this.members.named(listing.calendar, names));
      const answered = yield* this.answers(listing, members, hrefs);
      for (const name of names)
        if (!answered.has(name)) yield response(hrefs.get(name) ?? '', statusLine(404));
    }
  }

  /** Yields the responses for these members, and returns the names that it has dealt with. */
  async *answers(
    { request, calendar, asked, filter }: Listing,
    members: readonly Member[],
    hrefs?: ReadonlyMap<string, string>,
  ): AsyncGenerator<string, Set<string>> {
    const answerFor = memberAnswers(request, calendar, asked);
    const isFiltered = filter !== undefined && !passesAll(filter);
    const [answered, pacer] = [new Set<string>(), new Pacer()];
    let run = '';
    for await (const batch of isFiltered || wantsText(asked)
      ? this.members.withTexts(calendar, members)
      : [ok(members)]) {
      for (const member of orThrow<readonly (Member & Partial<FullMember>)[]>(batch)) {
        const isWanted = !isFiltered || passes(filter, member.text ?? '', calendar.viewer.timeZone);
        answered.add(member.name);
        if (isWanted) run += answerFor(member, hrefs?.get(member.name));
        if (isFiltered && pacer.isDue) await pacer.pause();
        if (run.length < RUN_LENGTH) continue;
        yield run;
        run = '';
      }
    }
    yield run;
    return answered;
  }
}
