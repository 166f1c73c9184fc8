import { createDecipheriv, createECDH, createPublicKey, hkdfSync, randomBytes, verify } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Received {
  path: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export type Answer = number | 'hang' | { status: number; headers: Record<string, string> };

/** A push service and an ntfy server on loopback. A path answers with its `statuses` in turn, and then with 201. */
export async function startReceiver() {
  const received: Received[] = [];
  const statuses = new Map<string, Answer[]>();
  const server = createServer((request, response) => {
    const chunks: Buffer[] = [];
    request.on('data', (chunk: Buffer) => chunks.push(chunk));
    request.on('end', () => {
      received.push({ path: request.url!, headers: request.headers, body: Buffer.concat(chunks) });
      const status = statuses.get(request.url!)?.shift() ?? 201;
      if (typeof status === 'object') response.writeHead(status.status, status.headers).end();
      else if (status !== 'hang') response.writeHead(status, { location: '/redirected' }).end();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    statuses,
    at: (path: string) => received.filter((request) => request.path === path),
    close: () => server.close().closeAllConnections(),
  };
}

/** A browser's side of RFC 8291, written without the library that the server uses. */
export function subscriber(endpoint: string) {
  const pair = createECDH('prime256v1');
  const [publicKey, auth] = [pair.generateKeys(), randomBytes(16)];
  const derive = (key: Buffer, salt: Buffer, info: string | Buffer, bytes: number) =>
    Buffer.from(hkdfSync('sha256', key, salt, info, bytes));
  return {
    input: { endpoint, p256dh: publicKey.toString('base64url'), auth: auth.toString('base64') },
    decrypt({ body }: Received) {
      const [salt, serverKey, sealed] = [body.subarray(0, 16), body.subarray(21, 86), body.subarray(86)];
      const info = Buffer.concat([Buffer.from('WebPush: info\0'), publicKey, serverKey]);
      const secret = derive(pair.computeSecret(serverKey), auth, info, 32);
      const decipher = createDecipheriv(
        'aes-128-gcm',
        derive(secret, salt, 'Content-Encoding: aes128gcm\0', 16),
        derive(secret, salt, 'Content-Encoding: nonce\0', 12),
      ).setAuthTag(sealed.subarray(-16));
      const padded = Buffer.concat([decipher.update(sealed.subarray(0, -16)), decipher.final()]);
      return JSON.parse(padded.subarray(0, padded.lastIndexOf(2)).toString());
    },
  };
}

/** The claims of a request's VAPID token (RFC 8292), if this key has signed it. */
export function claimsSignedBy(publicKey: string, { headers }: Received) {
  const [, signed, signature, named] = /^vapid t=(\S+)\.(\S+), ?k=(\S+)$/.exec(headers.authorization!)!;
  const point = Buffer.from(publicKey, 'base64url');
  const [x, y] = [point.toString('base64url', 1, 33), point.toString('base64url', 33)];
  const key = createPublicKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', x, y } });
  const isSigned = verify(
    'sha256',
    Buffer.from(signed!),
    { key, dsaEncoding: 'ieee-p1363' },
    Buffer.from(signature!, 'base64url'),
  );
  return isSigned && named === publicKey
    ? JSON.parse(Buffer.from(signed!.split('.')[1]!, 'base64url').toString())
    : undefined;
}
