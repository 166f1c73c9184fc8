import type { ApolloServer } from '@apollo/server';
import { Injectable } from '@nestjs/common';
import { ApolloDriver, type ApolloDriverConfig } from '@nestjs/apollo';
import type { FastifyInstance } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import type { Endpoint } from './endpoint.js';

export interface StrataDriverConfig extends ApolloDriverConfig {
  readonly endpoint: Endpoint;
}

/** Nest's Apollo driver, with the serving left to `Endpoint`. */
@Injectable()
export class StrataDriver extends ApolloDriver {
  /** The defaults add a playground from a CDN, and plugins that every request would pay for. */
  override mergeDefaultOptions(options: StrataDriverConfig): Promise<StrataDriverConfig> {
    return Promise.resolve({ ...options });
  }

  override async registerServer({ endpoint, schema, plugins = [] }: StrataDriverConfig): Promise<void> {
    const { httpAdapter } = this.httpAdapterHost;
    if (httpAdapter.getType() !== 'fastify') {
      throw new Error('Strata runs on Fastify: pass a FastifyAdapter to NestFactory.create.');
    }
    const apollo = await endpoint.mount(
      httpAdapter.getInstance<FastifyInstance>(),
      schema as GraphQLSchema,
      plugins,
    );
    this.apolloServer = apollo as unknown as ApolloServer;
  }
}
