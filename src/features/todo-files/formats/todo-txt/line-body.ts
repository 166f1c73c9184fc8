import type { DueInput } from '../../../../calendar/due.js';
import type { RecurrenceInput } from '../../../../calendar/recurrence.js';
import type { Leftover } from '../../format.js';
import { excerpt } from '../../../../platform/text/reading.js';
import { readRec } from './rec.js';
import { splitName, unescapeWord } from './words.js';

export interface LineBody {
  title: string;
  list?: string;
  tags: string[];
  due?: DueInput;
  recurrence?: RecurrenceInput;
  /** The priority is a letter from A to Z. */
  priority?: string;
  leftovers: Leftover[];
}

/** Gives a date, or why the text is none. */
export type DueReader = (text: string) => DueInput | string;

/** This is far beyond the longest title. The rest stays in the title unparsed, so that no line takes long. */
const MAX_PARSED_LENGTH = 20_000;
const KEY = /^(due|rec|pri|t|h):(.+)$/i;
const PHONE_NUMBER = /^\+\d(?:[ ()/-]{0,2}\d){6}/;

/** Takes projects, contexts and known keys out of a task's text. Any other `key:value` stays in the title. */
export function readLineBody(text: string, readDue: DueReader): LineBody {
  const body: LineBody = { title: '', tags: [], leftovers: [] };
  const kept: string[] = [];
  const keys = new Set<string>();
  let end = 0;
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    if (index > MAX_PARSED_LENGTH) break;
    const rest = PHONE_NUMBER.test(text.slice(index, index + 24))
      ? word
      : takeWord(word, body, keys, readDue);
    if (rest !== '') kept.push(text.slice(end, index), rest);
    end = index + word.length;
  }
  body.title = (kept.join('') + text.slice(end)).trim() || text;
  return body;
}

/** Returns what stays in the title. A name that punctuation follows is part of a sentence. */
function takeWord(word: string, body: LineBody, keys: Set<string>, readDue: DueReader): string {
  const { name: named, punctuation } = splitName(/^[+@]/.test(word) ? word.slice(1) : '');
  if (named !== '') {
    if (word.startsWith('+') && body.list === undefined) body.list = named;
    else body.tags.push(named);
    return punctuation && named + punctuation;
  }
  const [, key, value = ''] = KEY.exec(word) ?? [];
  // `T:shirt` and `H:\backup` are text, and `t:2027-01-31` and `h:1` are not.
  if (key === undefined || (key.length === 1 && !/^\d/.test(value))) return unescapeWord(word);
  const name = key.toLowerCase();
  const reason = keys.has(name) ? `The line has more than one ${name}:` : takeKey(name, value, body, readDue);
  keys.add(name);
  if (reason !== undefined) body.leftovers.push({ text: word, reason });
  return '';
}

/** Returns why the value could not be taken. */
function takeKey(key: string, value: string, body: LineBody, readDue: DueReader): string | undefined {
  switch (key) {
    case 'due': {
      const due = readDue(value);
      if (typeof due === 'string') return due;
      body.due = due;
      return undefined;
    }
    case 'rec':
      body.recurrence = readRec(value);
      return body.recurrence ? undefined : `Could not read ${excerpt(value)} in rec: as a rule`;
    case 'pri':
      body.priority = /^[a-z]$/i.test(value) ? value.toUpperCase() : undefined;
      return body.priority ? undefined : `Could not read ${excerpt(value)} in pri: as a priority`;
    default:
      return `Strata has no field for ${key}:`;
  }
}
