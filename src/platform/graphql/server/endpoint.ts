import type { ApolloServer, ApolloServerPlugin } from '@apollo/server';
import { Injectable } from '@nestjs/common';
import type { GraphQLSchema } from 'graphql';
import { Inject } from '../../../layer/index.js';
import { type Config, CONFIG } from '../../config/config.js';
import { LIVE_SETTINGS, type LiveSettings } from '../../config/live-settings.js';
import { withCors } from '../../http/cors.js';
import { drain } from '../../http/drain.js';
import { FeatureRoutes } from '../../http/feature-routes.js';
import { Pages, type Paths } from '../../http/pages.js';
import type { Route, Router } from '../../http/route.js';
import { withSubPathRoutes, subPathOf, upgradeUnderSubPath } from '../../http/sub-path.js';
import { Probes } from '../../observability/probes.js';
import { createApollo } from './apollo.js';
import type { EndpointContext } from '../context.js';
import { ErrorFormatter } from '../errors/error-formatter.js';
import { executionPlugin } from '../execution/execution.plugin.js';
import { OperationTracker } from './operation-tracker.js';
import { hostPlugins } from './host-plugins.js';
import { HttpTransport } from '../http/http-transport.js';
import { SocketOperations } from '../socket/socket-operations.js';
import { SocketTransport } from '../socket/socket-transport.js';

/** Keeps Apollo answering at shutdown until the server has drained. */
function drainPlugin(finish: () => Promise<unknown>): ApolloServerPlugin {
  return { serverWillStart: () => Promise.resolve({ drainServer: () => finish().then(() => undefined) }) };
}

interface MountOptions {
  readonly plugins: readonly ApolloServerPlugin[];
  readonly paths: Paths;
  readonly pages: boolean;
}

/** Puts the API, the probes and the pages on the application's server. */
@Injectable()
export class Endpoint {
  constructor(
    @Inject(CONFIG) private readonly config: Config,
    @Inject(LIVE_SETTINGS) private readonly settings: LiveSettings,
    private readonly errors: ErrorFormatter,
    private readonly http: HttpTransport,
    private readonly sockets: SocketTransport,
    private readonly tracker: OperationTracker,
    private readonly probes: Probes,
    private readonly features: FeatureRoutes,
  ) {}

  async mount(
    router: Router,
    schema: GraphQLSchema,
    { plugins, paths, pages }: MountOptions,
  ): Promise<ApolloServer<EndpointContext>> {
    const apollo = createApollo(schema, this.errors, [
      ...hostPlugins(plugins, this.errors),
      executionPlugin(schema, this.errors),
      drainPlugin(() => Promise.all([this.sockets.close(), drain(router, () => this.tracker.running > 0)])),
    ]);
    await apollo.start();
    const api = this.http.route(paths.api, apollo, plugins.length > 0);
    const subPath = subPathOf(this.config.publicUrl, paths.base);
    const site = new Pages(paths, subPath);
    upgradeUnderSubPath(subPath, paths.api, router.server);
    const routes = withSubPathRoutes(subPath, [
      ...(pages ? [site.withPlayground(api), ...site.routes()] : [api]),
      ...this.probes.routes(paths.base),
    ]);
    await router.add([
      ...withSubPathRoutes(subPath, this.routesOfFeatures(paths.base, subPath)),
      ...routes.map((route) => withCors(route, () => this.settings.current.corsOrigins)),
    ]);
    this.sockets.attach(
      router.server,
      paths.api,
      new SocketOperations(apollo, schema, this.errors, this.tracker),
    );
    return apollo;
  }

  private routesOfFeatures(base: string, subPath: string): Route[] {
    const { tracker } = this;
    const routes = this.features.on({
      base,
      publicBase: subPath + base,
      addressOf: (request) => tracker.addressOf(request),
      count: (caller, address) => tracker.count(caller, address),
    });
    return routes.map((route) => ({
      ...route,
      handle: (exchange) => tracker.during(() => route.handle(exchange)),
    }));
  }
}
