import { hash } from 'node:crypto';
import { defineConfig, type Plugin } from 'vite';
import { licences } from '../licences.js';
import { precompress } from '../precompress.js';

const WORKER = 'worker.js';

/** Builds the service worker under a name that stays, and tells it which files to keep. */
function serviceWorker(): Plugin {
  return {
    name: 'service-worker',
    apply: 'build',
    buildStart(): void {
      this.emitFile({ type: 'chunk', id: `${import.meta.dirname}/../worker/worker.ts`, fileName: WORKER });
    },
    generateBundle: {
      order: 'post',
      handler(_options, bundle): void {
        const files = Object.keys(bundle).filter((name) => name.startsWith('assets/'));
        const release = JSON.stringify({ name: hash('sha256', files.join()).slice(0, 12), files });
        const worker = bundle[WORKER];
        if (worker?.type === 'chunk') worker.code = worker.code.replace('RELEASE', release);
      },
    },
  };
}

export default defineConfig({
  base: './',
  logLevel: 'warn',
  plugins: [serviceWorker(), licences().write(), precompress()],
  build: { outDir: '../../dist/app', emptyOutDir: true, chunkSizeWarningLimit: 600, assetsInlineLimit: 0 },
  // For `npm run dev:web`, beside a server on its default port.
  server: { proxy: { '/graphql': { target: 'http://127.0.0.1:4000', ws: true } } },
});
