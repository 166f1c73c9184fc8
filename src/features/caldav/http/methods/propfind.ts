import { Injectable } from '@nestjs/common';
import { found } from '../../../../platform/results/results.js';
import type { Reply } from '../../../../platform/http/route.js';
import { CalendarChangeLog } from '../../calendars/calendar-changes.js';
import type { Calendar } from '../../calendars/calendar.js';
import { CalendarService } from '../../calendars/calendar.service.js';
import { writeToken } from '../../calendars/sync-token.js';
import { MemberReader } from '../../objects/member-reader.js';
import { unmet } from '../../unmet.js';
import { DavRequest, type MethodHandler } from '../dav-request.js';
import { Listings } from '../listings.js';
import { Multistatus } from '../multistatus.js';
import {
  answer,
  type PropertyRequest,
  readPropertyRequest,
  propertiesOfCalendar,
  propertiesOfPlace,
} from '../properties.js';
import { badRequest, orThrow, DavException } from '../dav-exception.js';

const TOO_DEEP = unmet('propfind-finite-depth', 'Ask with a Depth of 0 or 1.');

@Injectable()
export class Propfind implements MethodHandler {
  constructor(
    private readonly calendars: CalendarService,
    private readonly changes: CalendarChangeLog,
    private readonly members: MemberReader,
    private readonly listings: Listings,
    private readonly multistatus: Multistatus,
  ) {}

  async handle(request: DavRequest): Promise<Reply> {
    const depth = request.header('depth')?.toLowerCase() ?? '1';
    if (!['0', '1', 'infinity'].includes(depth)) throw badRequest('Depth must be 0, 1 or infinity.');
    if (depth === 'infinity' && !('path' in request.target)) throw new DavException(TOO_DEEP);
    return this.multistatus.reply(
      request,
      this.responses(request, readPropertyRequest(await request.xml('D:propfind')), depth !== '0'),
    );
  }

  private async *responses(
    request: DavRequest,
    asked: PropertyRequest,
    withMembers: boolean,
  ): AsyncGenerator<string> {
    const { target, addresses, user } = request;
    if (!('path' in target)) {
      yield answer(addresses[target.kind], propertiesOfPlace(request, target.kind), asked);
      if (target.kind === 'home' && withMembers)
        for (const calendar of orThrow(await this.calendars.all(user)))
          yield await this.describe(request, calendar, asked);
      return;
    }
    const calendar = orThrow(await this.calendars.get(user, target.path));
    if (target.kind === 'member') {
      const [member] = orThrow(await this.members.named(calendar, [target.name]));
      yield* this.listings.answers({ request, calendar, asked }, [orThrow(found('todo')(member))]);
      return;
    }
    yield await this.describe(request, calendar, asked);
    if (withMembers) yield* this.listings.all({ request, calendar, asked });
  }

  private async describe(request: DavRequest, calendar: Calendar, asked: PropertyRequest): Promise<string> {
    const own = propertiesOfCalendar(
      request,
      calendar,
      writeToken(orThrow(await this.changes.tokenOf(calendar))),
    );
    return answer(
      request.addresses.calendar(calendar.path),
      { ...own, ...orThrow(await this.calendars.properties(calendar)) },
      asked,
    );
  }
}
