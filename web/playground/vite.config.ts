import { defineConfig, type Plugin } from 'vite';
import { licences } from '../licences.js';
import { precompress } from '../precompress.js';

/** GraphiQL inlines its fonts, which make up most of its stylesheet. The system's fonts serve as well. */
function withoutInlinedFonts(): Plugin {
  return {
    name: 'without-inlined-fonts',
    enforce: 'pre',
    transform: {
      filter: { id: /graphiql\/dist\/style\.css$/ },
      handler: (styles) => styles.replaceAll(/@font-face\s*\{[^}]*\}/g, ''),
    },
  };
}

/** The editor's icon font has a licence of its own, which the editor's package doesn't mention. */
const notices = licences(
  `Codicons (CC-BY-4.0)

The icon font codicon.ttf, unchanged from monaco-editor. Copyright (c) Microsoft Corporation.
Source: https://github.com/microsoft/vscode-codicons
Licence: https://creativecommons.org/licenses/by/4.0/`,
);

export default defineConfig({
  base: './',
  logLevel: 'warn',
  plugins: [withoutInlinedFonts(), notices.write(), precompress()],
  worker: { format: 'es', plugins: () => [notices.collect()] },
  build: {
    outDir: '../../dist/playground',
    emptyOutDir: true,
    reportCompressedSize: false,
    // The Monaco editor is one large chunk, and all of it is needed at once.
    chunkSizeWarningLimit: 5000,
    // A content security policy may refuse data: addresses.
    assetsInlineLimit: 0,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      onLog(level, log, report) {
        // React libraries carry directives such as "use client", which mean nothing in a browser bundle.
        if (log.code !== 'MODULE_LEVEL_DIRECTIVE') report(level, log);
      },
    },
  },
});
