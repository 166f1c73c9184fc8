import type { Duplex } from 'node:stream';
import { ok } from 'neverthrow';
import { ConcurrencyCounter } from '../../concurrency/concurrency-counter.js';
import type { OperationTracker } from '../server/operation-tracker.js';
import { LargeBodyLimiter } from '../limits/large-body-limiter.js';
import { bodyLimitFor, checkLimit, exceeded, LIMITS } from '../limits/limits.js';
import { checkJsonValues } from '../limits/pre-parse-checks.js';
import { TRY_AGAIN_LATER, type SocketSession } from './socket-session.js';

const POLICY_VIOLATION = 1008;
const TOO_BIG = 1009;

/** Leaves room beyond a message's limit for one read from the network and the headers of its frames. */
const READ_AHEAD_BYTES = 2 ** 17;
/** Pongs are not counted as part of a message, as an idle socket may send nothing else for months. */
const PONG_BYTES = 6;
/** Past this, a client that sends and never reads is cut off. It leaves room for the largest reply. */
const MAX_UNSENT_BYTES = 2 * LIMITS.replyCharacters;

/** Holds sockets to their limits. A socket that passes one is closed, with the limit's name in the reason. */
export class SocketLimits {
  private readonly sockets = new ConcurrencyCounter();

  constructor(private readonly tracker: OperationTracker) {}

  /** Starts watching a new socket. Gives the function to call once its token has been looked up. */
  watch(session: SocketSession, stream: Duplex): () => void {
    const { socket } = session;
    let leave = this.enter(session, session.address, 'anonymousSockets');
    const deadline = setTimeout(
      () => session.close(POLICY_VIOLATION, exceeded('anonymousSocketSeconds').message),
      LIMITS.anonymousSocketSeconds * 1000,
    );
    socket.once('close', () => {
      clearTimeout(deadline);
      leave();
    });
    this.watchIncoming(session, stream);
    return () => {
      if (!session.caller) return;
      clearTimeout(deadline);
      leave();
      leave = this.enter(session, session.caller.id, 'socketsPerUser');
    };
  }

  /** Hands a message on if it is within the limits. */
  async receive(
    session: SocketSession,
    data: Buffer,
    handle: (text: string) => Promise<void>,
  ): Promise<void> {
    const refusal =
      checkLimit(bodyLimitFor(session.caller !== undefined), data.length) ?? checkJsonValues(data);
    if (refusal) session.close(TOO_BIG, refusal.message);
    if (!session.isOpen) return;
    const entered = LargeBodyLimiter.isLarge(data.length) ? this.tracker.largeBodies.enter() : ok(undefined);
    if (entered.isErr()) session.close(TRY_AGAIN_LATER, entered.error.message);
    else await handle(data.toString()).finally(entered.value);
  }

  private enter(
    session: SocketSession,
    holder: string,
    limit: 'anonymousSockets' | 'socketsPerUser',
  ): () => void {
    const leave = this.sockets.enter(holder);
    const refusal = checkLimit(limit, this.sockets.of(holder));
    if (refusal) session.close(POLICY_VIOLATION, refusal.message);
    return leave;
  }

  /** ws has one size limit for all sockets, so an unfinished message is counted here as it arrives. */
  private watchIncoming(session: SocketSession, stream: Duplex): void {
    const { socket } = session;
    let pending = 0;
    socket.on('message', () => (pending = 0)).on('pong', () => (pending = Math.max(0, pending - PONG_BYTES)));
    stream.on('data', (chunk: Buffer) => {
      pending += chunk.length;
      const refusal = checkLimit(bodyLimitFor(session.caller !== undefined), pending - READ_AHEAD_BYTES);
      if (refusal) {
        session.close(TOO_BIG, refusal.message);
        socket.pause();
      }
      if (socket.bufferedAmount > MAX_UNSENT_BYTES) socket.terminate();
    });
  }
}
