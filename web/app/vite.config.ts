import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  logLevel: 'warn',
  build: { outDir: '../../dist/app', emptyOutDir: true, chunkSizeWarningLimit: 600, assetsInlineLimit: 0 },
  // For `npm run dev:web`, beside a server on its default port.
  server: { proxy: { '/graphql': { target: 'http://127.0.0.1:4000', ws: true } } },
});
