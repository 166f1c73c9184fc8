import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';
import { quantile } from '../support/figures.js';
import type { Call } from './workloads.js';

export const CONNECTIONS = 32;

export interface Load {
  readonly answered: number;
  readonly rate: number;
  readonly p99: number;
  /** The share of the time for which this process worked. Near 1, it would be the limit, and not the server. */
  readonly generatorBusy: number;
}

/** A call, and a quick test of its reply. */
export interface CheckedCall extends Call {
  readonly isRight: (body: Buffer) => boolean;
}

export async function send(url: string, { token, body }: Call): Promise<string> {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
  return (await fetch(url, { method: 'POST', headers, body })).text();
}

/** Holds each read's reply against the seeded data. Under load, it must then be the same bytes. */
export async function checked(url: string, calls: readonly Call[]): Promise<CheckedCall[]> {
  const all: CheckedCall[] = [];
  for (const call of calls) {
    const { expected } = call;
    if (expected instanceof RegExp) {
      all.push({ ...call, isRight: (body) => expected.test(body.toString()) });
      continue;
    }
    const right = Buffer.from(await send(url, call));
    // A cursor is each server's own.
    const reply: unknown = JSON.parse(right.toString(), (key, value: unknown) =>
      key === 'endCursor' ? typeof value : value,
    );
    assert.deepEqual(reply, { data: expected });
    all.push({ ...call, isRight: (body) => body.equals(right) });
  }
  return all;
}

function requestOf({ token, body }: Call): Buffer {
  const headers = `host: 127.0.0.1\r\ncontent-type: application/json\r\nauthorization: Bearer ${token}\r\ncontent-length: ${Buffer.byteLength(body)}`;
  return Buffer.from(`POST /graphql HTTP/1.1\r\n${headers}\r\n\r\n${body}`);
}

/** Undefined until it has all arrived. */
function bodyOf(reply: Buffer): Buffer | undefined {
  const start = reply.indexOf('\r\n\r\n') + 4;
  if (start < 4) return undefined;
  const length = Number(/content-length: (\d+)/i.exec(reply.toString('latin1', 0, start))?.[1]);
  return reply.length < start + length ? undefined : reply.subarray(start);
}

/** Sends its calls in turn, each after the last one's reply. A general client would cost more than the floor does. */
async function drive(
  url: string,
  calls: readonly CheckedCall[],
  until: number,
  latencies: number[],
): Promise<void> {
  const socket = connect({ host: '127.0.0.1', port: Number(new URL(url).port), noDelay: true });
  const requests = calls.map(requestOf);
  let [turn, sentAt] = [-1, 0];
  let reply: Buffer | undefined;
  const next = (): void => {
    [turn, sentAt, reply] = [(turn + 1) % calls.length, performance.now(), undefined];
    if (sentAt < until) socket.write(requests[turn] as Buffer);
    else socket.destroy();
  };
  socket.setTimeout(20_000, () => socket.destroy(new Error(`${url} did not answer.`)));
  socket.on('end', () => socket.destroy(new Error(`${url} hung up.`)));
  socket.on('data', (chunk) => {
    reply = reply ? Buffer.concat([reply, chunk]) : chunk;
    const body = bodyOf(reply);
    if (!body) return;
    latencies.push(performance.now() - sentAt);
    if (calls[turn]?.isRight(body)) next();
    else socket.destroy(new Error(`A wrong reply: ${reply.toString().slice(0, 1000)}`));
  });
  next();
  await once(socket, 'close');
}

/** One wrong reply, error or time-out ends the benchmark: none is ever counted. Each connection has accounts of its own. */
export async function load(
  urls: readonly string[],
  calls: readonly CheckedCall[],
  seconds: number,
): Promise<Load> {
  const latencies: number[] = [];
  const [began, busyBefore] = [performance.now(), process.cpuUsage()];
  const connections = Array.from({ length: CONNECTIONS }, (_, mine) =>
    drive(
      urls[mine % urls.length] as string,
      calls.filter((_call, index) => index % CONNECTIONS === mine),
      began + 1000 * seconds,
      latencies,
    ),
  );
  await Promise.all(connections);
  const [elapsed, { user, system }] = [performance.now() - began, process.cpuUsage(busyBefore)];
  const answered = latencies.length;
  return {
    answered,
    rate: (1000 * answered) / elapsed,
    p99: quantile(latencies, 0.99),
    generatorBusy: (user + system) / 1000 / elapsed,
  };
}
