import { defineConfig } from 'vite';
import { precompress } from '../precompress.js';

export default defineConfig({
  base: './',
  logLevel: 'warn',
  plugins: [precompress()],
  build: { outDir: '../../dist/app', emptyOutDir: true, chunkSizeWarningLimit: 600, assetsInlineLimit: 0 },
  // For `npm run dev:web`, beside a server on its default port.
  server: { proxy: { '/graphql': { target: 'http://127.0.0.1:4000', ws: true } } },
});
