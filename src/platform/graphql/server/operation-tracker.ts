import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import { CONFIG, type Config } from '../../config/config.js';
import type { Caller } from '../../identity/authenticator.js';
import type { RateLimited } from '../../results/errors.js';
import { LOGGER, type Logger } from '../../observability/logger.js';
import { addressReader, type AddressReader } from '../../http/client-address.js';
import { Inject } from '../../../layer/index.js';
import { METRICS, type Metrics, type Transport } from '../../observability/metrics.js';
import type { EndpointContext } from '../context.js';
import { LargeBodyLimiter } from '../limits/large-body-limiter.js';
import { RequestRateLimiter } from '../limits/request-rate-limiter.js';

const SLOW_MS = 1000;

/** Gives each HTTP or WebSocket operation an id, applies the rate limit, and records its outcome. */
@Injectable()
export class OperationTracker {
  readonly largeBodies = new LargeBodyLimiter();
  /** Counts the operations that have been opened and not yet closed, even if their clients have gone. */
  running = 0;
  private readonly readAddress: AddressReader;

  constructor(
    @Inject(CONFIG) config: Config,
    @Inject(LOGGER) private readonly logger: Logger,
    @Inject(METRICS) readonly metrics: Metrics,
    private readonly rate: RequestRateLimiter,
  ) {
    this.readAddress = addressReader(config.trustedProxies);
  }

  addressOf(request: IncomingMessage): string {
    return this.readAddress(request);
  }

  open(address: string, req: object, res?: object, requestId: string = randomUUID()): EndpointContext {
    this.running += 1;
    const operationState = {
      startedAt: performance.now(),
      outcome: undefined,
      relatedNodes: 0,
      cost: 0,
      hasSecret: false,
      isBatch: false,
      hasExecutionHooks: false,
    };
    return { requestId, address, caller: undefined, req, res, operationState };
  }

  /** Opens one operation of a batch. Its id starts with the request's, so a log search finds them all. */
  openInBatch(
    { address, req, res, requestId, caller, operationState }: EndpointContext,
    index: number,
  ): EndpointContext {
    const context = this.open(address, req, res, `${requestId}.${index}`);
    context.caller = caller;
    context.operationState.cost = operationState.cost;
    context.operationState.relatedNodes = operationState.relatedNodes;
    return context;
  }

  closeInBatch({ operationState }: EndpointContext, context: EndpointContext): void {
    operationState.isBatch = true;
    operationState.cost = context.operationState.cost;
    operationState.relatedNodes = context.operationState.relatedNodes;
    operationState.hasSecret ||= context.operationState.hasSecret;
    this.close(context, 'http');
  }

  /** Counts other work as running, so that a shutdown waits for it. */
  async during<Value>(work: () => Value | Promise<Value>): Promise<Value> {
    this.running += 1;
    try {
      return await work();
    } finally {
      this.running -= 1;
    }
  }

  /** Gives the refusal, if the caller is past the general rate limit. */
  count(caller: Caller | undefined, address: string): RateLimited | undefined {
    return this.rate.count(caller?.id ?? address);
  }

  /** Records an operation's outcome. Its name and variables are the user's text, and are never logged. */
  close({ requestId, caller, operationState }: EndpointContext, transport: Transport): void {
    this.running -= 1;
    operationState.allowance?.end();
    if (operationState.isBatch) return;
    const milliseconds = performance.now() - operationState.startedAt;
    const outcome = operationState.outcome ?? 'BAD_REQUEST';
    this.metrics.countOperation(transport, outcome, milliseconds / 1000);
    const fields = {
      requestId,
      transport,
      userId: caller?.id,
      outcome,
      milliseconds: Math.round(milliseconds),
    };
    if (milliseconds > SLOW_MS) this.logger.warn(fields, 'A slow operation');
    else this.logger.debug(fields, 'An operation');
  }
}
