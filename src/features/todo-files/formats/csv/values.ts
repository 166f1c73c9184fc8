import { z } from 'zod';
import type { Priority } from '../../../todos/index.js';

export function meanings<Value>(...groups: (readonly [Value, string])[]): ReadonlyMap<string, Value> {
  return new Map(groups.flatMap(([value, words]) => words.split(',').map((word) => [word, value] as const)));
}

const PRIORITIES = meanings<Priority>(
  ['URGENT', 'urgent,critical,highest,very high,blocker,p0,p1,a,1'],
  ['HIGH', 'high,important,major,hoch,haute,alta,h,p2,b,2,!!!'],
  ['MEDIUM', 'medium,med,normal,moderate,mittel,moyenne,media,m,p3,c,3,!!'],
  ['LOW', 'low,lowest,very low,minor,trivial,niedrig,basse,baja,l,p4,d,4,5,!'],
  ['NONE', 'none,no priority,-,0'],
);

const COMPLETION = meanings(
  [true, 'true,yes,y,1,x,[x],✓,✔,☑,✅,done,complete,completed,finished,closed,resolved,checked'],
  [true, 'wahr,ja,erledigt,vrai,oui,verdadero,sí,si'],
  [true, 'да,так,tak,ano,sim,evet,igen,kyllä,ναι,是,はい,完了,예,выполнено,готово,fait,terminé,hecho'],
  [false, 'нет,ні,nie,ne,não,nee,nej,nei,hayır,nem,ei,όχι,否,いいえ,未完了,아니요,à faire,pendiente'],
  [false, 'false,no,n,0,-,[ ],☐,open,todo,to do,to-do,not started,pending,new,incomplete,not done,unchecked'],
  [false, 'active,needs action,needsaction,needs-action,falsch,nein,offen,faux,non,falso'],
);

/** These statuses mean that a todo is open, and say something more, which the notes keep. */
export const UNDER_WAY = /^(?:in[ -]progress|in process|doing|started|waiting.*|deferred|on hold|blocked)$/i;

export const PRIORITY_SHAPE = /^(?:p?\d|[a-d]|urgent|critical|high(?:est)?|medium|normal|low(?:est)?|none)$/i;

/** A spreadsheet may write 3 as 3.0 or 3E+00, and an East Asian keyboard as ３. */
export function plainNumber(text: string): string {
  return /^(\d+)(?:[.,]0+)?(?:e\+00)?$/i.exec(text.length > 30 ? text : text.normalize('NFKC'))?.[1] ?? text;
}

export function parseCount(text: string): number | undefined {
  const digits = plainNumber(text);
  return /^\d{1,9}$/.test(digits) ? Number(digits) : undefined;
}

export function parsePriority(text: string, scale = PRIORITIES): Priority | undefined {
  const word = plainNumber(text.toLowerCase())
    .replace(/^\(\d\) (?=[a-z])| priority$/g, '')
    .replace(/^no$/, 'none');
  return scale.get(word);
}

export function parseYesOrNo(text: string): boolean | undefined {
  return COMPLETION.get(plainNumber(text.toLowerCase().replace('\ufe0f', '')));
}

export function parseTags(text: string): string[] {
  const isHashtags = text.startsWith('#') && !/[,;]|\s[^#\s]/.test(text);
  const tags = parseArray(text) ?? (isHashtags ? text.slice(1).split(/\s#/) : text.split(/[,;\n]/));
  return tags.map((tag) => tag.trim()).filter((tag) => tag !== '');
}

/** Joins tags with commas, or writes a JSON array if they could not be read back from that. */
export function writeTags(tags: readonly string[]): string {
  const isPlain = tags.every((tag) => !/^[#[]|[,;\r\n]/.test(tag));
  return isPlain ? tags.join(', ') : JSON.stringify(tags);
}

const tagArray = z.array(z.string());

function parseArray(text: string): string[] | undefined {
  if (!/^\[\s*["\]]/.test(text)) return undefined;
  try {
    return tagArray.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}
