import type { Leftover } from '../../format.js';

/** Obsidian's Tasks plugin uses these signs. */
export const PRIORITY_MARKS = { URGENT: '🔺', HIGH: '⏫', MEDIUM: '🔼', LOW: '🔽' } as const;
export const MARKS = { due: '📅', time: '⏰', repeat: '🔁', done: '✅', created: '➕' } as const;
const ANY_MARK = '🔺⏫🔼🔽⏬📅📆🗓⏰🔁✅➕⏳⌛🛫❌🆔⛔🏁';

const DATE = String.raw`\d{4}-\d\d-\d\d`;
const MARK = new RegExp(
  String.raw`(?<!\\)(?:([🔺⏫🔼🔽⏬])\ufe0f?|([📅📆🗓✅➕⏳⌛🛫❌])\ufe0f? ?(${DATE})|(⏰)\ufe0f? ?(\d\d:\d\d)|(🔁)\ufe0f? ?([\w ,!=;:+-]+)|([🆔⛔🏁])\ufe0f? ([\w,-]+)` +
    String.raw`|\[(due|repeat|priority|completion|created):: ?([^\]]{1,200})\]|(?<!\S)#((?=\d*[\p{L}_])[\p{L}\p{M}\p{N}_/-]+))`,
  'gu',
);

/** Dataview's `[due:: 2027-01-15]` says the same in words. */
const MEANINGS = new Map<string, keyof Marks['values']>([
  ...Object.entries(MARKS).map(([name, mark]) => [mark, name] as [string, keyof typeof MARKS]),
  ['📆', 'due'],
  ['🗓', 'due'],
  ['due', 'due'],
  ['repeat', 'repeat'],
  ['completion', 'done'],
  ['created', 'created'],
  ['priority', 'priority'],
]);

export interface Marks {
  /** Holds the text without its marks. */
  readonly rest: string;
  readonly values: Partial<Record<keyof typeof MARKS | 'priority', string>>;
  readonly tags: string[];
  readonly leftovers: Leftover[];
}

const MAX_PARSED_LENGTH = 20_000;

export function takeMarks(text: string): Marks {
  const marks: Omit<Marks, 'rest'> = { values: {}, tags: [], leftovers: [] };
  let [rest, end] = ['', 0];
  for (const { 0: whole, index, ...match } of text.slice(0, MAX_PARSED_LENGTH).matchAll(MARK)) {
    rest += text.slice(end, index).trimEnd() + (whole.endsWith(' ') ? ' ' : '');
    end = index + whole.length;
    const [sign = '', value = ''] = Array.from({ length: 12 }, (_, group) => match[group + 1]).filter(
      Boolean,
    );
    const priority =
      sign === '⏬' ? 'LOW' : Object.entries(PRIORITY_MARKS).find(([, mark]) => mark === sign)?.[0];
    const meaning = priority ? 'priority' : MEANINGS.get(sign);
    if (whole.startsWith('#')) marks.tags.push(sign);
    else if (meaning && !(meaning in marks.values)) marks.values[meaning] = priority ?? value.trim();
    else marks.leftovers.push({ text: whole.trim(), reason: `Strata has no field for the mark ${sign}` });
  }
  return { ...marks, rest: (rest + text.slice(end)).trim() };
}

const ESCAPED = new RegExp(String.raw`\\([#[(\\${ANY_MARK}])`, 'gu');
const TO_ESCAPE = new RegExp(
  String.raw`(?<!\S)#|\[(?=\w+::)|^\[|^\((?=[A-Z]\))|\\(?=[#[(\\${ANY_MARK}])|[${ANY_MARK}]`,
  'gu',
);

export function escapeMarks(title: string): string {
  return title.replace(TO_ESCAPE, '\\$&');
}

export function unescapeMarks(title: string): string {
  return title.replace(ESCAPED, '$1');
}
