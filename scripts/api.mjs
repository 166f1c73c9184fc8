// Writes a report of each entry's public types to api/, from the last build. With `--check`, it only compares.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const isCheck = process.argv.includes('--check');
const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(exports).filter(([, { types }]) => types);
const files = entries.map(([, { types }]) => resolve(types));
const scratch = mkdtempSync(join(tmpdir(), 'strata-api-'));
const SILENT = { default: { logLevel: 'none' } };

const configs = entries.map(([path, { types }]) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files,
          compilerOptions: { target: 'ES2023', module: 'NodeNext', types: ['node'], skipLibCheck: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: path === '.' ? name : path.slice('./'.length),
        reportFolder: resolve('api'),
        reportTempFolder: scratch,
        // A host depends on the types in a signature, whether or not it can import them.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: SILENT, tsdocMessageReporting: SILENT },
    },
  }),
);

try {
  // The entries share one program, which is most of the work.
  const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: files });
  for (const config of configs) {
    const { succeeded } = Extractor.invoke(config, {
      compilerState,
      localBuild: !isCheck,
      printApiReportDiff: isCheck,
      messageCallback(message) {
        if (message.logLevel === 'info' || message.messageId === 'console-api-report-not-copied')
          message.handled = true;
      },
    });
    if (!succeeded) process.exitCode = 1;
  }
  if (process.exitCode && isCheck)
    console.error(
      'The public types differ from api/. If that is meant, run `npm run api` and commit the result.',
    );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
