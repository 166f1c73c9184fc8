import { Injectable } from '@nestjs/common';
import type { Reply } from '../../../../platform/http/route.js';
import { DAV_LIMITS } from '../../limits.js';
import { ObjectService } from '../../objects/object.service.js';
import { unmet } from '../../unmet.js';
import { DavRequest, type MethodHandler } from '../dav-request.js';
import { orThrow, DavException } from '../dav-exception.js';

const NOT_A_CALENDAR = unmet('supported-calendar-data', 'The Content-Type must be text/calendar.');

@Injectable()
export class Put implements MethodHandler {
  constructor(private readonly objects: ObjectService) {}

  async handle(request: DavRequest): Promise<Reply> {
    const address = request.member();
    if (!/^text\/calendar\b/i.test(request.header('content-type') ?? 'text/calendar'))
      throw new DavException(NOT_A_CALENDAR);
    const body = await request.body(DAV_LIMITS.objectBytes);
    const result = await this.objects.put(request.user, address, body, request.expects);
    // WebDAV has 409 for a write into a collection that is not there.
    if (result.isErr() && result.error.kind === 'NotFound') throw new DavException(result.error, 409);
    const { isNew, etag } = orThrow(result);
    return { status: isNew ? 201 : 204, headers: etag ? { etag } : {} };
  }
}
