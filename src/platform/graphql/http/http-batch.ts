import type { IncomingMessage } from 'node:http';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { bearerToken } from '../../identity/authenticator.js';
import type { DomainError } from '../../results/errors.js';
import type { Reply } from '../../http/route.js';
import { TokenAuthenticator } from '../../identity/token-authenticator.js';
import type { EndpointContext } from '../context.js';
import { ErrorFormatter } from '../errors/error-formatter.js';
import { OperationTracker } from '../server/operation-tracker.js';
import { mediaTypeFor } from './http-messages.js';
import { checkLimit } from '../limits/limits.js';

type Answer = (body: unknown, context: EndpointContext) => Reply | Promise<Reply>;

/**
 * Answers an array of operations. They run in order, so each sees what those before it wrote. Each has
 * its own context and outcome, and takes over what the others have used of the limits.
 */
@Injectable()
export class HttpBatch {
  constructor(
    private readonly authenticator: TokenAuthenticator,
    private readonly errors: ErrorFormatter,
    private readonly tracker: OperationTracker,
  ) {}

  async run(
    request: IncomingMessage,
    bodies: readonly unknown[],
    batch: EndpointContext,
    answer: Answer,
  ): Promise<Reply> {
    const headers: Reply['headers'] = {};
    // The replies are kept as buffers, so that they wait for the last one outside the heap.
    const parts: Buffer[] = [];
    let characters = 0;
    for (const [index, body] of bodies.entries()) {
      if (index > 0) await letOthersRun();
      const context = this.tracker.openInBatch(batch, index);
      try {
        // The first operation was admitted with the request.
        const refusal =
          index === 0
            ? undefined
            : ((await this.admit(request, context)) ?? checkLimit('replyCharacters', characters));
        const reply = refusal ? undefined : await answer(body, context);
        const text = (reply?.body ?? '') as string;
        characters += text.length;
        const failure = refusal ?? checkLimit('replyCharacters', characters);
        const part = failure ? JSON.stringify({ errors: [this.errors.refusal(failure, context)] }) : text;
        parts.push(Buffer.from(index === 0 ? '[' : ','), Buffer.from(part));
        Object.assign(headers, reply?.headers);
      } finally {
        this.tracker.closeInBatch(batch, context);
      }
    }
    // These two headers came from a single operation's reply, and don't hold for the batch.
    delete headers['cache-control'];
    headers['content-type'] = `${mediaTypeFor(request)}; charset=utf-8`;
    return { status: 200, headers, body: Buffer.concat([...parts, Buffer.from(']')]) };
  }

  /** The token is looked up again, as an earlier operation may have ended it or changed its user. */
  private async admit(request: IncomingMessage, context: EndpointContext): Promise<DomainError | undefined> {
    const rateLimitError = this.tracker.count(context.caller, context.address);
    const token = bearerToken(request.headers.authorization);
    if (rateLimitError || token === undefined) return rateLimitError;
    const caller = await this.authenticator.authenticate(token);
    if (caller.isErr()) return caller.error;
    context.caller = caller.value;
    return undefined;
  }
}
