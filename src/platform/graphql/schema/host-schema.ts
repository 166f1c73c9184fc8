import type { IncomingMessage } from 'node:http';
import type { ApolloDriverConfig } from '@nestjs/apollo';
import { Injectable } from '@nestjs/common';
import { Inject } from '../../../layer/index.js';
import { CONFIG, type Config } from '../../config/config.js';
import { bearerToken } from '../../identity/authenticator.js';
import { addressReader, type AddressReader } from '../../http/client-address.js';
import { TokenAuthenticator } from '../../identity/token-authenticator.js';
import type { RequestContext } from '../context.js';
import { schemaOptions } from './schema-options.js';
import { unwrap } from '../errors/unwrap.js';

/** Express, Fastify and graphql-ws each pass some of these fields to a context function. */
interface Source {
  readonly req?: IncomingMessage;
  readonly res?: object;
  readonly raw?: IncomingMessage;
  readonly extra?: { readonly request: IncomingMessage };
  readonly connectionParams?: Readonly<Record<string, unknown>>;
}

/** Lets a host's own `GraphQLModule`, on the stock `ApolloDriver`, serve Strata's features. */
@Injectable()
export class HostSchema {
  private readonly readAddress: AddressReader;

  constructor(
    @Inject(CONFIG) config: Config,
    private readonly authenticator: TokenAuthenticator,
  ) {
    this.readAddress = addressReader(config.trustedProxies);
  }

  /** @example useFactory: (strata: HostSchema) => ({ autoSchemaFile: true, ...strata.options() }) */
  options(): Pick<ApolloDriverConfig, 'context' | 'transformSchema' | 'buildSchemaOptions'> {
    return { ...schemaOptions(), context: (source: object, reply?: object) => this.context(source, reply) };
  }

  /** Builds Strata's context. A host's own context function calls this and adds to the result. */
  async context(source: Source, reply?: object): Promise<RequestContext> {
    const { raw, extra, connectionParams: parameters } = source;
    const request = (raw ?? extra?.request ?? source.req) as IncomingMessage;
    const token = bearerToken(
      extra ? (parameters?.authorization ?? parameters?.Authorization) : request.headers.authorization,
    );
    return {
      caller: token === undefined ? undefined : await unwrap(this.authenticator.authenticate(token)),
      address: this.readAddress(request),
      req: raw ? source : request,
      res: raw ? reply : source.res,
    };
  }
}
