import type { ApolloServer } from '@apollo/server';
import { Injectable } from '@nestjs/common';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { err, ok, type Result } from 'neverthrow';
import { AUTHENTICATOR, bearerToken, type Authenticator } from '../core/authenticator.js';
import type { LimitExceeded, RateLimited, StoreUnavailable } from '../core/errors.js';
import { sendPlayground, wantsPage } from '../http/pages.js';
import { readBody } from '../http/read-body.js';
import { Inject } from '../../layer/index.js';
import type { RequestContext } from './context.js';
import { ErrorFormatter } from './error-formatter.js';
import { Gate } from './gate.js';
import {
  badRequest,
  isJsonInUtf8,
  mediaTypeFor,
  parseJson,
  queryIn,
  requestErrorStatus,
  sendError,
  toApollo,
} from './http-messages.js';
import { LargeBodies } from './limits/large-bodies.js';
import { bodyLimitFor, checkLimit } from './limits/limits.js';
import { screenJson, screenQuery } from './limits/screening.js';

export const GRAPHQL_PATH = '/graphql';

type Refusal = LimitExceeded | RateLimited | StoreUnavailable;
const STATUS: Record<Refusal['kind'], number> = {
  LimitExceeded: 413,
  RateLimited: 429,
  StoreUnavailable: 503,
};

/** GraphQL over HTTP. It learns who is calling before it reads the body, and then hands over to Apollo. */
@Injectable()
export class HttpTransport {
  constructor(
    @Inject(AUTHENTICATOR) private readonly authenticator: Authenticator,
    private readonly errors: ErrorFormatter,
    private readonly gate: Gate,
  ) {}

  route(fastify: FastifyInstance, apollo: ApolloServer<RequestContext>): void {
    // The body is left unread, as its limit depends on the token.
    fastify.removeAllContentTypeParsers();
    fastify.addContentTypeParser('*', (_request, _body, done) => done(null));
    fastify.route({
      url: GRAPHQL_PATH,
      method: ['GET', 'POST'],
      errorHandler: ({ statusCode = 400 }: FastifyError, _, reply) =>
        void sendError(reply, statusCode, badRequest('The request could not be read.')),
      handler: (request, reply) =>
        wantsPage(request) ? sendPlayground(reply) : this.serve(apollo, request, reply),
    });
  }

  private async serve(
    apollo: ApolloServer<RequestContext>,
    request: FastifyRequest,
    reply: FastifyReply,
  ): Promise<unknown> {
    const context = this.gate.open(this.gate.addressOf(request.raw));
    reply.header('x-request-id', context.requestId).header('cache-control', 'no-store');
    try {
      const body = await this.admit(request, context);
      if (body.isErr()) return await this.refuse(reply, body.error, context);
      return await this.execute(apollo, request, reply, body.value, context);
    } catch (defect) {
      // A client that hangs up in the middle of its body is no defect of ours.
      if (request.raw.readableAborted) return await reply.code(400).send();
      context.tally.outcome = 'INTERNAL_SERVER_ERROR';
      return await sendError(reply, 500, this.errors.thrown(defect, context.requestId));
    } finally {
      context.tally.release?.();
      this.gate.close(context, 'http');
    }
  }

  private async admit(request: FastifyRequest, context: RequestContext): Promise<Result<Buffer, Refusal>> {
    const token = bearerToken(request.headers.authorization);
    const caller = token === undefined ? ok(undefined) : await this.authenticator.authenticate(token);
    if (caller.isErr()) return err(caller.error);
    context.caller = caller.value;

    const limit = bodyLimitFor(caller.value !== undefined);
    const check = (bytes: number): Refusal | undefined => {
      if (!LargeBodies.isLarge(bytes)) return undefined;
      const refusal = checkLimit(limit, bytes);
      if (refusal || context.tally.release) return refusal;
      const entered = this.gate.largeBodies.enter();
      if (entered.isErr()) return entered.error;
      context.tally.release = entered.value;
      return undefined;
    };
    const refusal =
      this.gate.count(caller.value, context.address) ?? check(Number(request.headers['content-length'] ?? 0));
    return refusal ? err(refusal) : readBody(request.raw, check);
  }

  private async execute(
    apollo: ApolloServer<RequestContext>,
    request: FastifyRequest,
    reply: FastifyReply,
    bytes: Buffer,
    context: RequestContext,
  ): Promise<unknown> {
    const isPost = request.method === 'POST';
    if (isPost && !isJsonInUtf8(request)) {
      return sendError(reply, 415, badRequest('Send the body as application/json, in UTF-8.'));
    }
    const tooMany = screenJson(bytes);
    if (tooMany) return this.refuse(reply, tooMany, context);
    const body = isPost ? parseJson(bytes) : request.query;
    if (body === undefined) return sendError(reply, 400, badRequest('The body is not valid JSON.'));
    const tooLong = screenQuery(queryIn(body));
    if (tooLong) return this.refuse(reply, tooLong, context, requestErrorStatus(mediaTypeFor(request)));

    const httpGraphQLRequest = toApollo(request, body);
    const answer = await apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest,
      context: () => Promise.resolve(context),
    });
    for (const [name, value] of answer.headers) reply.header(name, value);
    const isRequestError = answer.status === 400 && context.tally.outcome !== undefined;
    reply.code(
      isRequestError ? requestErrorStatus(answer.headers.get('content-type')) : (answer.status ?? 200),
    );
    return answer.body.kind === 'complete' ? answer.body.string : '';
  }

  private refuse(
    reply: FastifyReply,
    refusal: Refusal,
    context: RequestContext,
    status = STATUS[refusal.kind],
  ): FastifyReply {
    if (refusal.kind === 'RateLimited') reply.header('retry-after', refusal.retryAfterSeconds);
    return sendError(reply, status, this.errors.refusal(refusal, context));
  }
}
