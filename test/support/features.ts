import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';

/** The exports of every feature's files with this role, so that a new feature's are found without a list. */
export function exportsOfFeatures<Export>(role: 'access' | 'contract'): Record<string, Export>[] {
  return readdirSync('src/features', { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(`.${role}.ts`))
    .map((path) => jest.requireActual(resolve('src/features', path)));
}
