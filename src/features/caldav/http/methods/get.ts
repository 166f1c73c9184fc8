import { Injectable } from '@nestjs/common';
import { found } from '../../../../platform/results/results.js';
import type { Reply } from '../../../../platform/http/route.js';
import { CalendarService } from '../../calendars/calendar.service.js';
import { MemberReader } from '../../objects/member-reader.js';
import { DavRequest, type MethodHandler } from '../dav-request.js';
import { CALENDAR_TYPE } from '../properties.js';
import { orThrow } from '../dav-exception.js';

const SIGNPOST = 'This is Strata’s CalDAV service. Enter this address in a task app.\n';

/** Answers GET and HEAD. Both HTTP adapters drop the body for HEAD. */
@Injectable()
export class Get implements MethodHandler {
  constructor(
    private readonly calendars: CalendarService,
    private readonly members: MemberReader,
  ) {}

  async handle(request: DavRequest): Promise<Reply> {
    const { target, user } = request;
    const calendar = 'path' in target ? orThrow(await this.calendars.get(user, target.path)) : undefined;
    if (!calendar || target.kind !== 'member')
      return { status: 200, headers: { 'content-type': 'text/plain; charset=utf-8' }, body: SIGNPOST };
    const { etag, text } = orThrow(await this.members.withText(calendar, target.name).andThen(found('todo')));
    if (!request.expects(etag))
      return { status: request.header('if-match') || !request.meetsIf(etag) ? 412 : 304, headers: { etag } };
    return { status: 200, headers: { 'content-type': CALENDAR_TYPE, etag }, body: text };
  }
}
