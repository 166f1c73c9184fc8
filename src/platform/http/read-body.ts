import type { Readable } from 'node:stream';
import { err, ok, type Result } from 'neverthrow';

/**
 * Reads a body until `check`, which is given the bytes so far, refuses. What follows then is thrown away.
 * It rejects if the client leaves, or has left.
 */
export function readBody<Refusal>(
  stream: Readable,
  check: (bytes: number) => Refusal | undefined,
): Promise<Result<Buffer, Refusal>> {
  return new Promise((resolve, reject) => {
    const rejectIfCut = (): void => {
      if (stream.readableAborted) reject(new Error('The body was cut off.'));
    };
    // A stream that was destroyed while its caller was being looked up has no events left.
    rejectIfCut();
    const chunks: Buffer[] = [];
    let bytes = 0;
    const take = (chunk: Buffer): void => {
      const refusal = check((bytes += chunk.length));
      chunks.push(chunk);
      if (refusal === undefined) return;
      chunks.length = 0;
      stream.off('data', take).resume();
      resolve(err(refusal));
    };
    stream.on('data', take).on('error', reject).on('close', rejectIfCut);
    stream.on('end', () =>
      resolve(ok(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks.splice(0)))),
    );
  });
}
