import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

export function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** The first group of a pattern that the file must match. */
export function excerpt(path, pattern) {
  const match = pattern.exec(readFileSync(path, 'utf8'));
  assert.ok(match, `${path} has nothing like ${pattern}.`);
  return match[1];
}

/** The first block in this language. */
export function codeBlock(path, language) {
  return excerpt(path, new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'ms'));
}
