import type { ApolloServer } from '@apollo/server';
import { ApolloDriver, type ApolloDriverConfig } from '@nestjs/apollo';
import { Injectable } from '@nestjs/common';
import { ModuleRef, ModulesContainer } from '@nestjs/core';
import { GraphQLSchemaFactory } from '@nestjs/graphql';
import type { GraphQLSchema } from 'graphql';
import { withoutOrphans } from '../../../peers/nest-orphaned-types.js';
import type { FeatureModule } from '../../modules/feature-modules.js';
import { routerOf } from '../../http/router.js';
import type { Endpoint } from './endpoint.js';
import { servedModules } from '../schema/served-modules.js';

export interface StrataDriverConfig extends ApolloDriverConfig {
  readonly endpoint: Endpoint;
  readonly features: readonly FeatureModule[];
  readonly path: string;
  readonly pages: boolean;
}

/** Extends Nest's Apollo driver, and leaves the serving to `Endpoint`. */
@Injectable()
export class StrataDriver extends ApolloDriver {
  constructor(
    private readonly modules: ModulesContainer,
    private readonly moduleRef: ModuleRef,
  ) {
    super(modules);
  }

  /** Skips Nest's defaults, which add a playground from a CDN and plugins that slow every request. */
  override mergeDefaultOptions(options: StrataDriverConfig): Promise<StrataDriverConfig> {
    // Nest looks for resolvers by the options that it was given, and not by those that are returned here.
    options.include = servedModules(this.modules, options.features);
    return Promise.resolve({ ...options, path: this.getNormalizedPath(options) });
  }

  override generateSchema(options: StrataDriverConfig): Promise<GraphQLSchema> {
    const factory = this.moduleRef.get(GraphQLSchemaFactory, { strict: false });
    // Nest's check is a whole introspection, and Apollo validates the schema anyway.
    const unchecked = { ...options, buildSchemaOptions: { ...options.buildSchemaOptions, skipCheck: true } };
    return withoutOrphans(factory, () => super.generateSchema(unchecked) as Promise<GraphQLSchema>);
  }

  override async registerServer(options: StrataDriverConfig): Promise<void> {
    const { endpoint, schema, plugins = [], path, pages } = options;
    const paths = { api: path, base: this.applyGlobalPrefix('/', options).replace(/\/+$/, '') };
    const router = routerOf(this.httpAdapterHost);
    const apollo = await endpoint.mount(router, schema as GraphQLSchema, { plugins, paths, pages });
    this.apolloServer = apollo as unknown as ApolloServer;
  }
}
