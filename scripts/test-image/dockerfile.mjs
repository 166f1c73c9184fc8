// Reads as much of the formats of a Dockerfile and a .dockerignore as Strata's own use.
import { readFileSync } from 'node:fs';

function linesOf(path) {
  return readFileSync(path, 'utf8')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'));
}

/** The instructions in order, each as its keyword and the rest of its line. */
export function readDockerfile(path) {
  return linesOf(path)
    .join('\n')
    .replaceAll('\\\n', '')
    .split('\n')
    .map((line) => /^(\w+)\s+(.*)$/.exec(line).slice(1));
}

const WILDCARDS = { '**/': '(.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]', '.': '\\.' };

/** Gives a test for paths. As in Docker, a pattern covers all below a folder, and the last that matches decides. */
export function readDockerignore(path) {
  const rules = linesOf(path).map((line) => {
    const pattern = line.replace(/^!?\/?|\/$/g, '').replace(/\*\*\/?|[*?.]/g, (part) => WILDCARDS[part]);
    return { ignores: !line.startsWith('!'), pattern: new RegExp(`^${pattern}(/|$)`) };
  });
  return (file) => rules.findLast(({ pattern }) => pattern.test(file))?.ignores ?? false;
}
