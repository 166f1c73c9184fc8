import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const NOTICE_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)/i;
const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;
const RULE = `\n\n${'='.repeat(80)}\n\n`;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

/** The package of a module. The helpers that Vite and Rolldown add to a bundle have made-up names. */
function folderOf(id: string): string | undefined {
  const tool = /^\0(vite|rolldown)\b/.exec(id)?.[1];
  return PACKAGE_FOLDER.exec(
    tool ? join(import.meta.dirname, '../node_modules', tool).replaceAll('\\', '/') : id.replace(/^\0/, ''),
  )?.[0];
}

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  ) as Manifest;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8'))
    // Vite's file goes on with the licences of its own build, of which nothing is in ours.
    .map((text) => text.replace(/^# Licenses of bundled dependencies[^]*/m, '').trim());
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence.`);
  const by = typeof author === 'object' ? author.name : (author ?? `the authors of ${name}`);
  const body =
    texts.join('\n\n') || `By ${by}. The package names its licence, and has no file with its text.`;
  return `${name} ${version} (${license ?? 'see below'})\n\n${body}`;
}

/**
 * Writes `licences.txt`, with the notices of every package in a site's bundle. Vite's own `build.license` misses
 * what only a worker imports, and the notices that a package has beside its licence. Workers are separate builds,
 * so `collect` goes into `worker.plugins`, and `write` into `plugins`.
 *
 * @param extraNotices Credit for what a package contains without giving its licence, such as a font.
 */
export function licences(...extraNotices: string[]): { collect: () => Plugin; write: () => Plugin[] } {
  const folders = new Set<string>();
  const collect = (): Plugin => ({
    name: 'collect-licences',
    renderChunk(_code, { moduleIds }): void {
      for (const folder of moduleIds.map(folderOf))
        if (folder && existsSync(join(folder, 'package.json'))) folders.add(folder);
    },
  });
  const emit: Plugin = {
    name: 'write-licences',
    generateBundle(): void {
      const own = readFileSync(join(import.meta.dirname, '../LICENSE'), 'utf8').trim();
      const notices = [...new Set([...folders].map(noticeOf))].sort();
      const source = [
        `Strata, and the software that its pages contain\n\n${own}`,
        ...notices,
        ...extraNotices,
      ];
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source: `${source.join(RULE)}\n` });
    },
  };
  return { collect, write: () => [collect(), emit] };
}
