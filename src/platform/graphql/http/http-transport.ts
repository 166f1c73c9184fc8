import type { IncomingMessage } from 'node:http';
import type { ApolloServer } from '@apollo/server';
import { Injectable } from '@nestjs/common';
import { err, ok, type Result } from 'neverthrow';
import { bearerToken } from '../../identity/authenticator.js';
import type { LimitExceeded, RateLimited, StoreUnavailable } from '../../results/errors.js';
import { compress, isWorthCompressing } from '../../http/compress.js';
import { readBody } from '../../http/read-body.js';
import { parseJson } from '../../text/text.js';
import type { Exchange, Reply, Route } from '../../http/route.js';
import { TokenAuthenticator } from '../../identity/token-authenticator.js';
import type { EndpointContext } from '../context.js';
import { extensionsOf, statusOf } from '../errors/error-codes.js';
import { ErrorFormatter } from '../errors/error-formatter.js';
import { OperationTracker } from '../server/operation-tracker.js';
import { HttpBatch } from './http-batch.js';
import {
  badRequest,
  errorReply,
  isJsonInUtf8,
  mediaTypeFor,
  parametersOf,
  queryIn,
  requestErrorStatus,
  toApollo,
} from './http-messages.js';
import { LargeBodyLimiter } from '../limits/large-body-limiter.js';
import { bodyLimitFor, checkLimit } from '../limits/limits.js';
import { checkJsonValues, checkQueryText } from '../limits/pre-parse-checks.js';
import { checkPersistedQuery } from '../execution/persisted-queries.js';
import { checkSubscriptionRoot } from '../execution/subscription-root.js';
import { sendableOverHttp } from '../limits/slow-readers.js';

type Refusal = LimitExceeded | RateLimited | StoreUnavailable;
type Run = (request: IncomingMessage, body: unknown, context: EndpointContext) => Promise<Reply>;

/** Serves GraphQL over HTTP. It authenticates the caller before it reads the body, and then calls Apollo. */
@Injectable()
export class HttpTransport {
  constructor(
    private readonly authenticator: TokenAuthenticator,
    private readonly errors: ErrorFormatter,
    private readonly tracker: OperationTracker,
    private readonly batch: HttpBatch,
  ) {}

  route(path: string, apollo: ApolloServer<EndpointContext>, hasPlugins: boolean): Route {
    const run: Run = async (request, body, context) => {
      const {
        status = 200,
        headers,
        body: answer,
      } = await apollo.executeHTTPGraphQLRequest({
        httpGraphQLRequest: toApollo(request, body, hasPlugins),
        context: () => Promise.resolve(context),
      });
      const isRequestError = status === 400 && context.operationState.outcome !== undefined;
      return {
        status: isRequestError ? requestErrorStatus(headers.get('content-type')) : status,
        headers: Object.fromEntries(headers),
        body: answer.kind === 'complete' ? answer.string : '',
      };
    };
    return {
      path,
      methods: ['GET', 'POST'],
      handle: (exchange) => this.serve(run, exchange),
      unreadable: (request, status) =>
        errorReply(request, status, badRequest('The request could not be read.')),
    };
  }

  private async serve(run: Run, exchange: Exchange): Promise<Reply> {
    const { request, req, res } = exchange;
    const context = this.tracker.open(this.tracker.addressOf(request), req, res);
    let reply: Reply;
    try {
      const body = await this.admit(exchange, context);
      reply = body.isErr()
        ? this.refuse(request, body.error, context)
        : await this.execute(run, request, body.value, context);
    } catch (defect) {
      // A client that hangs up in the middle of its body is no defect of ours.
      if (request.readableAborted) return { status: 400, headers: {} };
      context.operationState.outcome = 'INTERNAL_SERVER_ERROR';
      reply = errorReply(request, 500, this.errors.thrown(defect, context.requestId));
    } finally {
      context.operationState.release?.();
      this.tracker.close(context, 'http');
    }
    reply.headers['x-request-id'] = context.requestId;
    reply.headers['cache-control'] ??= 'no-store';
    reply = sendableOverHttp(reply, exchange);
    if (!isWorthCompressing(reply)) return reply;
    if (!context.operationState.hasSecret) return compress(reply, request.headers['accept-encoding']);
    // `no-transform` asks proxies and a host's middleware not to compress the secret either.
    reply.headers['cache-control'] = `${reply.headers['cache-control'] ?? 'no-store'}, no-transform`;
    return reply;
  }

  private async admit(
    { request, body }: Exchange,
    context: EndpointContext,
  ): Promise<Result<Buffer, Refusal>> {
    const token = bearerToken(request.headers.authorization);
    const caller = token === undefined ? ok(undefined) : await this.authenticator.authenticate(token);
    if (caller.isErr()) return err(caller.error);
    context.caller = caller.value;

    const limit = bodyLimitFor(caller.value !== undefined);
    const check = (bytes: number): Refusal | undefined => {
      if (!LargeBodyLimiter.isLarge(bytes)) return undefined;
      const refusal = checkLimit(limit, bytes);
      if (refusal || context.operationState.release) return refusal;
      const entered = this.tracker.largeBodies.enter();
      if (entered.isErr()) return entered.error;
      context.operationState.release = entered.value;
      return undefined;
    };
    const refusal =
      this.tracker.count(caller.value, context.address) ??
      check(Number(request.headers['content-length'] ?? 0));
    return refusal ? err(refusal) : readBody(body, check);
  }

  private execute(
    run: Run,
    request: IncomingMessage,
    bytes: Buffer,
    context: EndpointContext,
  ): Reply | Promise<Reply> {
    const isPost = request.method === 'POST';
    if (isPost && !isJsonInUtf8(request)) {
      return errorReply(request, 415, badRequest('Send the body as application/json, in UTF-8.'));
    }
    const tooMany = checkJsonValues(bytes);
    if (tooMany) return this.refuse(request, tooMany, context);
    const body = isPost ? parseJson(bytes) : parametersOf(request);
    if (body === undefined) return errorReply(request, 400, badRequest('The body is not valid JSON.'));
    if (!Array.isArray(body)) return this.answer(run, request, body, context);
    if (body.length === 0) return errorReply(request, 400, badRequest('The batch has no operation.'));
    const tooLarge = checkLimit('batchOperations', body.length);
    if (tooLarge) return this.refuse(request, tooLarge, context);
    return this.batch.run(request, body, context, (one, own) => this.answer(run, request, one, own));
  }

  private answer(
    run: Run,
    request: IncomingMessage,
    body: unknown,
    context: EndpointContext,
  ): Reply | Promise<Reply> {
    const query = queryIn(body);
    const tooLong = checkQueryText(query);
    if (tooLong) return this.refuse(request, tooLong, context, requestErrorStatus(mediaTypeFor(request)));
    const malformed = checkPersistedQuery(body);
    if (malformed) return errorReply(request, 400, malformed);
    const invalid = checkSubscriptionRoot(query);
    if (!invalid) return run(request, body, context);
    context.operationState.outcome = 'GRAPHQL_VALIDATION_FAILED';
    return errorReply(request, requestErrorStatus(mediaTypeFor(request)), invalid);
  }

  private refuse(
    request: IncomingMessage,
    refusal: Refusal,
    context: EndpointContext,
    status = statusOf(extensionsOf(refusal).code),
  ): Reply {
    const reply = errorReply(request, status, this.errors.refusal(refusal, context));
    if (refusal.kind === 'RateLimited') reply.headers['retry-after'] = String(refusal.retryAfterSeconds);
    return reply;
  }
}
