#!/usr/bin/env node
import './cli/check-node.js';

// A reader that has had enough, such as `head`, closes the pipe. That is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
// Whatever has become of standard error, there is nowhere left to say so.
process.stderr.on('error', () => undefined);

// Without it, graphql-js checks every value for a second copy of itself.
process.env.NODE_ENV ??= 'production';

// Static imports would all be loaded before the check has run.
await import('reflect-metadata');
const { createProgram } = await import('./cli/program.js');

const given = process.argv.slice(2);
await createProgram().parseAsync(given.length > 0 ? given : ['serve'], { from: 'user' });
