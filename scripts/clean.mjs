// Removes the last build, so that a package never holds the output of a file that has gone.
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
