import { foldCase } from '../../../platform/text/text.js';
import { capExpansion } from './matching-expansion.js';
import { foldForSearch } from './matching-letters.js';
import type { Todo } from './todo.js';

// Stored rows hold what these functions gave. To change one takes a migration that rewrites them.

/** Two tags with the same key are the same tag. A key holds no line break. */
export function tagKey(tag: string): string {
  return foldCase(tag).trim().replace(/\s+/g, ' ');
}

/** Keeps the first spelling of each tag. */
export function distinctTags(tags: readonly string[]): string[] {
  const byKey = new Map<string, string>();
  for (const tag of tags) if (!byKey.has(tagKey(tag))) byKey.set(tagKey(tag), tag);
  return [...byKey.values()];
}

/** It takes at most about three times the bytes of the title and notes, which the quota counts. */
export function searchText({ title, notes }: Pick<Todo, 'title' | 'notes'>): string {
  return foldForSearch(capExpansion(`${title}\n${notes}`));
}

/** A todo matches if each of these occurs in its `searchText`. */
export function searchWords(search: string): string[] {
  return [...new Set(foldForSearch(search).split(/\s+/))].filter(Boolean);
}
