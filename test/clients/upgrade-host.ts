import { Controller, Get } from '@nestjs/common';
import { WebSocketServer } from 'ws';
import { StrataModule } from '../../src/index.js';
import { IN_MEMORY, serveHost } from '../support/app.js';

export const COMPANIES = ['alone', "beside a host's WebSocket server"];

@Controller('own')
class OwnController {
  @Get()
  own() {
    return { own: true };
  }
}

/** Serves a host with a route of its own and, unless Strata is alone, a WebSocket server of its own. */
export async function serveUpgradeHost(company: string) {
  const app = await serveHost({
    imports: [StrataModule.forRoot({ settings: IN_MEMORY })],
    controllers: [OwnController],
  });
  // This one answers every upgrade that it is told of, and refuses those that are not its own.
  const echo =
    company === 'alone'
      ? undefined
      : new WebSocketServer({ server: app.nest.getHttpServer(), path: '/echo' });
  echo?.on('connection', (socket) => socket.close(4000));
  return { app, echo };
}
