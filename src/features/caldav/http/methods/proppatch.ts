import { Injectable } from '@nestjs/common';
import type { Reply } from '../../../../platform/http/route.js';
import { CalendarService } from '../../calendars/calendar.service.js';
import { DavRequest, type MethodHandler } from '../dav-request.js';
import { Multistatus } from '../multistatus.js';
import { isProtected, type PropertyUpdate, toChanges, updatesIn } from '../property-update.js';
import { badRequest, orThrow, DavException } from '../dav-exception.js';
import { element, propstat, response } from '../write-xml.js';

const CANNOT_MODIFY = element('D:error', element('D:cannot-modify-protected-property'));

/** Sets either all of the properties or none. Only a calendar takes properties. */
@Injectable()
export class Proppatch implements MethodHandler {
  constructor(
    private readonly calendars: CalendarService,
    private readonly multistatus: Multistatus,
  ) {}

  async handle(request: DavRequest): Promise<Reply> {
    const { target, addresses } = request;
    const updates = updatesIn(await request.xml('D:propertyupdate'));
    if (updates.length === 0) throw badRequest('A PROPPATCH sets or removes a property.');
    const path =
      'path' in target
        ? target.kind === 'member'
          ? addresses.member(target)
          : addresses.calendar(target.path)
        : addresses[target.kind];
    return this.multistatus.reply(request, [response(path, await this.apply(request, updates))]);
  }

  private async apply({ target, user }: DavRequest, updates: readonly PropertyUpdate[]): Promise<string> {
    const outcome = (
      status: number,
      concerns: (update: PropertyUpdate) => boolean = () => true,
      error?: string,
    ): string => {
      const names = (isIn: boolean): string[] =>
        updates.filter((update) => concerns(update) === isIn).map(({ name }) => element(name));
      return propstat(status, names(true), error) + propstat(424, names(false));
    };
    const calendar = 'path' in target && orThrow(await this.calendars.get(user, target.path));
    if (!calendar || target.kind !== 'calendar') return outcome(403);
    if (updates.some(isProtected)) return outcome(403, isProtected, CANNOT_MODIFY);

    const changed = await this.calendars.change(
      user,
      target.path,
      toChanges(updates, calendar.listId !== null),
    );
    if (changed.isOk()) return outcome(200);
    const { kind } = changed.error;
    if (kind === 'Forbidden' || kind === 'InvalidInput')
      return outcome(kind === 'Forbidden' ? 403 : 409, ({ name }) => name === 'D:displayname');
    if (kind === 'LimitExceeded') return outcome(507);
    throw new DavException(changed.error);
  }
}
