import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { mayBeCut, newBrowser, server, userInBerlin } from './harness.js';

/** A browser whose every connection can be cut, those of its service worker and its open sockets too. */
export async function onALine(alias: string, options: BrowserContextOptions = {}) {
  const sockets = new Set<Socket>();
  let isCut = false;
  const line = createServer((near) => {
    const far = connect(Number(new URL(server.url).port), '127.0.0.1');
    for (const socket of [near, far]) sockets.add(socket.on('error', () => undefined));
    if (isCut) near.destroy();
    near.pipe(far).pipe(near);
  });
  await once(line.listen(0, '127.0.0.1'), 'listening');
  const user = await userInBerlin(alias);
  const context = await newBrowser(user, {
    ...options,
    baseURL: `http://127.0.0.1:${(line.address() as AddressInfo).port}`,
  });
  mayBeCut.add(context);
  const dropAll = () => sockets.forEach((socket) => socket.destroy());
  context.on('close', () => {
    line.close();
    dropAll();
  });
  const cut = (value: boolean) => {
    isCut = value;
    if (value) dropAll();
    return context.setOffline(value);
  };
  return { user, context, cut };
}

export const installed = (page: Page) =>
  page.waitForFunction(() => Boolean((globalThis as any).navigator.serviceWorker.controller));
