import { Injectable } from '@nestjs/common';
import type { Reply } from '../../../../platform/http/route.js';
import { CalendarService } from '../../calendars/calendar.service.js';
import { ObjectService } from '../../objects/object.service.js';
import { unmet } from '../../unmet.js';
import { DavRequest, type MethodHandler } from '../dav-request.js';
import { orThrow, DavException } from '../dav-exception.js';

@Injectable()
export class Delete implements MethodHandler {
  constructor(
    private readonly calendars: CalendarService,
    private readonly objects: ObjectService,
  ) {}

  async handle(request: DavRequest): Promise<Reply> {
    const { target, user } = request;
    if (target.kind !== 'calendar')
      orThrow(await this.objects.remove(user, request.member(), request.expects));
    else if (request.expects('"none"')) orThrow(await this.calendars.remove(user, target.path));
    else throw new DavException(unmet('if-match', 'A calendar has no ETag.'));
    return { status: 204, headers: {} };
  }
}
