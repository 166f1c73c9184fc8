import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Debian keeps the server's programs off the PATH, in a folder for each version. */
const DEBIAN = '/usr/lib/postgresql';

/** The folder that holds PostgreSQL's programs, if there is one. */
export function findPostgres() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  const places = process.env.STRATA_TEST_POSTGRES
    ? [process.env.STRATA_TEST_POSTGRES]
    : [
        ...(process.env.PATH ?? '').split(delimiter),
        ...versions.map((version) => join(DEBIAN, version, 'bin')),
      ];
  return places.find((place) => existsSync(join(place, 'initdb')));
}
