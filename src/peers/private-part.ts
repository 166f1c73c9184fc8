import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Not every package exports its manifest, so this looks in the folders where Node would find the package. */
function installedVersion(peer: string): string {
  const manifest = (createRequire(import.meta.url).resolve.paths(peer) ?? [])
    .map((folder) => join(folder, peer, 'package.json'))
    .find((path) => existsSync(path));
  return manifest
    ? (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version
    : '(version unknown)';
}

/**
 * Stops the start if a package no longer has a part that it never promised to keep. Going on without it could
 * fail much later and in silence, for instance by committing half a transaction.
 */
export function requirePrivatePart(isThere: boolean, peer: string, part: string): asserts isThere {
  if (isThere) return;
  throw new Error(
    `Strata can't run with ${peer} ${installedVersion(peer)}, which no longer has ${part}. ` +
      `Install an earlier version of ${peer}, or a later version of strata-server.`,
  );
}
