import { Injectable } from '@nestjs/common';
import { forbidden } from '../../../../platform/results/errors.js';
import type { Reply } from '../../../../platform/http/route.js';
import { ObjectService } from '../../objects/object.service.js';
import { DavRequest, type MethodHandler } from '../dav-request.js';
import { badRequest, orThrow, DavException } from '../dav-exception.js';

const NOWHERE = forbidden('The Destination must be an address in one of your calendars.');

@Injectable()
export class Move implements MethodHandler {
  constructor(private readonly objects: ObjectService) {}

  async handle(request: DavRequest): Promise<Reply> {
    const [from, destination] = [request.member(), request.header('destination')];
    if (destination === undefined) throw badRequest('A MOVE needs a Destination.');
    const to = request.addresses.targetOf(destination);
    if (to?.kind !== 'member') throw new DavException(NOWHERE);
    const overwrites = request.header('overwrite')?.toUpperCase() !== 'F';
    const wasFree = orThrow(await this.objects.move(request.user, from, to, request.expects, overwrites));
    return { status: wasFree ? 201 : 204, headers: {} };
  }
}
