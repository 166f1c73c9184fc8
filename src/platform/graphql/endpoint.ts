import type { ApolloServer, ApolloServerPlugin } from '@apollo/server';
import { Injectable } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import { LIVE_SETTINGS, type LiveSettings } from '../config/live-settings.js';
import { allowOrigins } from '../http/cors.js';
import { drain } from '../http/drain.js';
import { servePages } from '../http/pages.js';
import { Inject } from '../../layer/index.js';
import { Probes } from '../observability/probes.js';
import { createApollo } from './apollo.js';
import type { RequestContext } from './context.js';
import { ErrorFormatter } from './error-formatter.js';
import { executionPlugin } from './execution.plugin.js';
import { Gate } from './gate.js';
import { HttpTransport } from './http-transport.js';
import { SocketOperations } from './socket/socket-operations.js';
import { SocketTransport } from './socket/socket-transport.js';

/** Apollo goes on answering until the server has drained. */
function drainPlugin(finish: () => Promise<unknown>): ApolloServerPlugin {
  return { serverWillStart: () => Promise.resolve({ drainServer: () => finish().then(() => undefined) }) };
}

/** Puts the API and its pages on a Fastify server. */
@Injectable()
export class Endpoint {
  constructor(
    @Inject(LIVE_SETTINGS) private readonly settings: LiveSettings,
    private readonly errors: ErrorFormatter,
    private readonly http: HttpTransport,
    private readonly sockets: SocketTransport,
    private readonly gate: Gate,
    private readonly probes: Probes,
  ) {}

  async mount(
    fastify: FastifyInstance,
    schema: GraphQLSchema,
    plugins: readonly ApolloServerPlugin[],
  ): Promise<ApolloServer<RequestContext>> {
    const apollo = createApollo(schema, this.errors, [
      ...plugins,
      executionPlugin(schema, this.errors),
      drainPlugin(() => Promise.all([this.sockets.close(), drain(fastify, () => this.gate.running > 0)])),
    ]);
    await apollo.start();
    // A plugin of its own keeps our hooks off the routes of an application that embeds Strata.
    await fastify.register(async (scope) => {
      await allowOrigins(scope, () => this.settings.current.corsOrigins);
      await servePages(scope);
      this.probes.route(scope);
      this.http.route(scope, apollo);
    });
    this.sockets.attach(fastify.server, new SocketOperations(apollo, schema, this.errors, this.gate));
    return apollo;
  }
}
