import type { Server } from 'node:http';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Reply, Route, Router } from './route.js';

function send(res: FastifyReply, { status, headers, body }: Reply): FastifyReply {
  return res.code(status).headers(headers).send(body);
}

export class FastifyRouter implements Router {
  constructor(
    private readonly fastify: FastifyInstance,
    readonly server: Server,
  ) {}

  async add(routes: readonly Route[]): Promise<void> {
    for (const method of routes.flatMap(({ methods }) => methods))
      if (!this.fastify.supportedMethods.includes(method))
        this.fastify.addHttpMethod(method, { hasBody: true });
    // In a plugin of our own, the host's routes keep their body parsers.
    await this.fastify.register(async (scope) => {
      scope.removeAllContentTypeParsers();
      scope.addContentTypeParser('*', (_request, _body, done) => done(null));
      for (const route of routes) {
        const isFree = (method: string): boolean =>
          !route.ifFree || !scope.hasRoute({ method, url: route.path });
        const methods = route.methods.filter(isFree);
        if (methods.length === 0 || (route.methods.includes('GET') && !isFree('GET'))) continue;
        scope.route({
          url: route.path,
          method: methods,
          errorHandler(error, req, res): void {
            if (!route.unreadable) throw error;
            void send(res, route.unreadable(req.raw, error.statusCode ?? 400));
          },
          handler: async (req, res) =>
            send(res, await route.handle({ request: req.raw, body: req.raw, req, res })),
        });
      }
    });
  }

  close(): Promise<unknown> {
    return this.fastify.close();
  }
}
