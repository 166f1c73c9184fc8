import type { Server } from 'node:http';
import type { HttpAdapterHost } from '@nestjs/core';
import { ExpressRouter } from './express-router.js';
import { FastifyRouter } from './fastify-router.js';
import type { Router } from './route.js';

export function routerOf({ httpAdapter: adapter }: HttpAdapterHost): Router {
  const server = adapter.getHttpServer() as Server;
  if (adapter.getType() === 'fastify') return new FastifyRouter(adapter.getInstance(), server);
  if (adapter.getType() === 'express') return new ExpressRouter(adapter.getInstance(), server);
  throw new Error(`Strata runs on Express or Fastify, and this application is on ${adapter.getType()}.`);
}
