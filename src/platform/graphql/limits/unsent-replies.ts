/** A reply below this length goes into the kernel's buffer almost at once, and is not tracked. */
const LONG_CHARACTERS = 2 ** 16;
const MAX_UNSENT_BYTES = 256 * 2 ** 20;

export interface UnsentReply {
  readonly bytes: Buffer;
  /** Call this when the reply has been sent, or its connection has closed. */
  readonly release: () => void;
}

/** Keeps the replies that clients have yet to read outside the heap, and bounds them. */
export class UnsentReplies {
  private readonly waiting = new Set<{ readonly size: number; readonly cutOff: () => void }>();
  private size = 0;

  constructor(private readonly maxBytes: number = MAX_UNSENT_BYTES) {}

  static isLong(reply: unknown): reply is string | Buffer {
    return (typeof reply === 'string' || Buffer.isBuffer(reply)) && reply.length > LONG_CHARACTERS;
  }

  /** Makes room by cutting off the clients that have kept their replies waiting longest. */
  hold(reply: string | Buffer, cutOff: () => void): UnsentReply {
    const bytes = typeof reply === 'string' ? Buffer.from(reply) : reply;
    for (const oldest of this.waiting) {
      if (this.size + bytes.length <= this.maxBytes) break;
      this.waiting.delete(oldest);
      this.size -= oldest.size;
      oldest.cutOff();
    }
    const entry = { size: bytes.length, cutOff };
    this.waiting.add(entry);
    this.size += entry.size;
    return { bytes, release: this.releaseOf(entry) };
  }

  private releaseOf(entry: { readonly size: number; readonly cutOff: () => void }): () => void {
    return () => {
      if (this.waiting.delete(entry)) this.size -= entry.size;
    };
  }
}
