import type { Readable } from 'node:stream';
import { err, ok, type Result } from 'neverthrow';

/** Reads a body until `check`, which is given the bytes so far, refuses. What follows then is thrown away. */
export function readBody<Refusal>(
  stream: Readable,
  check: (bytes: number) => Refusal | undefined,
): Promise<Result<Buffer, Refusal>> {
  return new Promise((resolve, reject) => {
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
    stream.on('data', take).on('error', reject);
    stream.on('end', () =>
      resolve(ok(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks.splice(0)))),
    );
  });
}
