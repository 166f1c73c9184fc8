import { tagKey } from './matching.js';
import type { Todo } from './todo.js';

/** How many todos have a tag in just this spelling. */
export interface TagUse {
  readonly tag: string;
  readonly total: number;
  readonly open: number;
}

export interface TagCount {
  readonly tag: string;
  readonly openCount: number;
}

export type Tagged = Pick<Todo, 'tags' | 'completedAt'>;

const BY_NAME = new Intl.Collator('en', { numeric: true });

/** Gives how the counts of tags change when some todos are added and others removed. Unchanged tags are left out. */
export function tagUsesOf(added: readonly Tagged[], removed: readonly Tagged[] = []): TagUse[] {
  const uses = new Map<string, TagUse>();
  const count = ({ tags, completedAt }: Tagged, sign: number): void => {
    for (const tag of tags) {
      const { total = 0, open = 0 } = uses.get(tag) ?? {};
      uses.set(tag, { tag, total: total + sign, open: open + (completedAt === null ? sign : 0) });
    }
  };
  for (const todo of added) count(todo, 1);
  for (const todo of removed) count(todo, -1);
  return [...uses.values()].filter(({ total, open }) => total !== 0 || open !== 0);
}

/** Gives one count for each tag, under its most used spelling, sorted by name. */
export function tagCountsOf(uses: readonly TagUse[]): TagCount[] {
  const counts = new Map<string, TagCount>();
  for (const { tag, open } of uses.toSorted((a, b) => b.total - a.total || (a.tag < b.tag ? -1 : 1))) {
    const known = counts.get(tagKey(tag)) ?? { tag, openCount: 0 };
    counts.set(tagKey(tag), { ...known, openCount: known.openCount + open });
  }
  return [...counts.values()].sort((a, b) => BY_NAME.compare(a.tag, b.tag));
}
