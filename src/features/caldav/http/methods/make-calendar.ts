import { Injectable } from '@nestjs/common';
import type { Reply } from '../../../../platform/http/route.js';
import { CalendarService } from '../../calendars/calendar.service.js';
import { unmet } from '../../unmet.js';
import { DavRequest, type MethodHandler } from '../dav-request.js';
import { toChanges, updatesIn } from '../property-update.js';
import { childOf, type XmlElement } from '../read-xml.js';
import { orThrow, DavException } from '../dav-exception.js';

const ELSEWHERE = unmet(
  'calendar-collection-location-ok',
  'A calendar goes directly into your calendar home.',
);
const PLAIN = unmet('valid-resourcetype', 'Only calendars can be made here.');
const NO_TODOS = unmet('supported-calendar-component', 'A calendar here holds todos, and nothing else.');

/** Answers MKCALENDAR, and the extended MKCOL of RFC 5689. */
@Injectable()
export class MakeCalendar implements MethodHandler {
  constructor(private readonly calendars: CalendarService) {}

  async handle(request: DavRequest): Promise<Reply> {
    const { target, user, method } = request;
    if (target.kind !== 'calendar') throw new DavException(ELSEWHERE);
    const updates = updatesIn(await request.xml(method === 'MKCOL' ? 'D:mkcol' : 'C:mkcalendar'));
    const given = (name: string): XmlElement | undefined =>
      updates.find((update) => update.name === name)?.value;
    if (method === 'MKCOL' && !childOf(given('D:resourcetype'), 'C:calendar')) throw new DavException(PLAIN);
    const components = given('C:supported-calendar-component-set')?.children ?? [];
    if (
      components.length > 0 &&
      !components.some((component) => component.attribute('name')?.toUpperCase() === 'VTODO')
    )
      throw new DavException(NO_TODOS);
    orThrow(await this.calendars.create(user, target.path, toChanges(updates, true)));
    return { status: 201, headers: {} };
  }
}
