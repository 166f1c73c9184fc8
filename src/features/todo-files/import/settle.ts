import { hash } from 'node:crypto';
import type { Result } from 'neverthrow';
import { type Due, dueSchema, toDue } from '../../../calendar/due.js';
import { type Recurrence, startRecurrence } from '../../../calendar/recurrence.js';
import { parseRule } from '../../../calendar/rule.js';
import { SearchBudget } from '../../../calendar/search-budget.js';
import { LAST_DATE, utcMidnight } from '../../../calendar/wall-clock.js';
import { isStorable, shorten } from '../../../platform/text/text.js';
import { formatCount, validate } from '../../../platform/text/validation.js';
import type { Instant } from '../../../platform/time/clock.js';
import { isLeadTime, MAX_REMINDERS } from '../../reminders/index.js';
import { distinctTags, MAX_TAG, MAX_TAGS, MAX_TITLE, PLAIN_FIELDS } from '../../todos/index.js';
import type { FileTodo, Leftover, Setting } from '../format.js';
import { type Draft, isLongerThan, keepInNotes, toStorable } from './draft.js';
import { MAX_FILE_SEARCH_DAYS } from './import-limits.js';
import { settleSeries } from './settle-series.js';
import type { Warnings } from './warnings.js';

const [EARLIEST, LATEST] = [utcMidnight('0001-01-01'), utcMidnight(LAST_DATE)];

/** Leaves room for a version to go on rising within GraphQL's Int. */
const MAX_VERSION = 2 ** 30;

/** Brings the todos of one file within Strata's rules. What doesn't fit moves to the notes. */
export class Settler {
  private readonly timesSeen = new Map<string, number>();
  /** Checking a rule is a search, and a file repeats few rules many times. */
  private readonly series = new Map<string, Result<Recurrence, string>>();
  private readonly budget = new SearchBudget(MAX_FILE_SEARCH_DAYS);

  constructor(
    private readonly setting: Setting,
    private readonly warnings: Warnings,
  ) {}

  settle(todo: FileTodo): Draft {
    const leftovers = [...(todo.leftovers ?? [])];
    const { line, identity, notes = '', version = 1 } = todo;
    if (![todo.title, notes, ...(todo.tags ?? [])].every(isStorable)) {
      this.warnings.add(line, 'A character that cannot be stored, such as U+0000, was replaced by U+FFFD.');
    }
    const time = (label: string, instant: Instant | undefined): Instant | undefined => {
      if (instant === undefined || (instant >= EARLIEST && instant <= LATEST))
        return instant && Math.floor(instant);
      leftovers.push({
        text: `${label}: ${instant} ms from 1970`,
        reason: 'A timestamp is outside the calendar',
      });
      return undefined;
    };
    const due = this.due(todo, leftovers);
    const createdAt = time('Created', todo.createdAt) ?? this.setting.now;
    const updatedAt = time('Updated', todo.updatedAt) ?? this.setting.now;
    const completedAt = time('Completed', todo.completedAt) ?? updatedAt;
    const uid = 'uid' in identity ? identity.uid : undefined;
    const reminders = this.reminders(todo, due, leftovers);
    const title = this.title(todo, leftovers);
    const recurrence = this.recurrence(todo, due, leftovers);
    const series = due && recurrence && settleSeries({ due, recurrence }, todo, this.setting.timeZone);
    const draft: Draft = {
      line,
      uid,
      ref: todo.ref ?? uid,
      parentRef: todo.parentRef,
      source: this.source(todo),
      reminders,
      assignee: todo.assignee,
      rotation: todo.rotation,
      icalendar: todo.icalendar,
      list: undefined,
      parent: undefined,
      content: {
        // A plain field that is not settled below has passed its own schema in the reader.
        ...Object.fromEntries(
          PLAIN_FIELDS.flatMap((name) => (todo[name] === undefined ? [] : [[name, todo[name]] as const])),
        ),
        title,
        notes: toStorable(notes),
        priority: todo.priority ?? 'NONE',
        due: series?.due ?? due,
        recurrence: series?.recurrence ?? null,
        tags: settleTags(todo.tags ?? [], leftovers),
        completedAt:
          (todo.completed ?? todo.completedAt !== undefined) ? completedAt : (series?.endedAt ?? null),
        version: Number.isInteger(version) && version >= 1 && version <= MAX_VERSION ? version : 1,
        createdAt,
        updatedAt,
      },
    };
    keepInNotes(draft, leftovers, this.warnings);
    return draft;
  }

  /** Records that look the same are counted, so that a repeated line is kept, and only once on a second import. */
  private source({ identity }: FileTodo): string {
    const key = hash('sha256', JSON.stringify(identity), 'base64url').slice(0, 22);
    const seen = this.timesSeen.get(key) ?? 0;
    this.timesSeen.set(key, seen + 1);
    return seen === 0 ? key : `${key}.${seen}`;
  }

  private reminders({ reminders = [] }: FileTodo, due: Due | null, leftovers: Leftover[]): number[] {
    const given = [...new Set(reminders)];
    const kept =
      due && this.setting.keepsReminders !== false ? given.filter(isLeadTime).slice(0, MAX_REMINDERS) : [];
    const others = given.filter((minutes) => !kept.includes(minutes));
    if (others.length > 0) {
      leftovers.push({
        text: `Reminders: ${others.join(', ')} minutes before`,
        reason:
          this.setting.keepsReminders === false
            ? "This server's store of todos does not keep reminders"
            : `A todo with a due date has up to ${MAX_REMINDERS} reminders, in the year before it`,
      });
    }
    return kept;
  }

  private title({ title: given, line }: FileTodo, leftovers: Leftover[]): string {
    const title = toStorable(given).trim();
    if (title === '') this.warnings.add(line, 'A todo has no title, so it is called "Untitled".');
    if (!isLongerThan(title, MAX_TITLE)) return title || 'Untitled';
    leftovers.push({ text: title, reason: `The title is longer than ${formatCount(MAX_TITLE)} characters` });
    return shorten(title, MAX_TITLE);
  }

  private due({ due }: FileTodo, leftovers: Leftover[]): Due | null {
    if (!due) return null;
    const checked = validate(dueSchema, due);
    if (checked.isOk()) return toDue(checked.value, this.setting.timeZone);
    const written = [due.date, due.time, due.timeZone].filter(Boolean).join(' ');
    leftovers.push({ text: `Due: ${written}`, reason: `"${written}" is not a real date, time and zone` });
    return null;
  }

  private recurrence({ recurrence }: FileTodo, due: Due | null, leftovers: Leftover[]): Recurrence | null {
    if (!recurrence) return null;
    const { rule, from = 'DUE_DATE', anchorDay = 0, completions = 0, excluded = [] } = recurrence;
    const key = JSON.stringify([rule, due]);
    const started =
      this.series.get(key) ??
      parseRule(rule).andThen((parsed) => startRecurrence(parsed, from, due, this.budget));
    this.series.set(key, started);
    if (started.isErr()) {
      leftovers.push({
        text: `Repeats: ${rule}${excluded.length > 0 ? `, but not on ${excluded.join(', ')}` : ''}`,
        reason: `The todo cannot repeat by "${rule}": ${started.error.replace(/\.$/, '')}`,
      });
      return null;
    }
    return {
      rule: started.value.rule,
      from,
      anchorDay:
        Number.isInteger(anchorDay) && anchorDay >= 1 && anchorDay <= 31
          ? anchorDay
          : started.value.anchorDay,
      completions: Number.isSafeInteger(completions) && completions > 0 ? completions : 0,
    };
  }
}

function settleTags(given: readonly string[], leftovers: Leftover[]): string[] {
  const kept: string[] = [];
  const others: string[] = [];
  for (const tag of distinctTags(given.map((each) => toStorable(each).trim()).filter(Boolean))) {
    (kept.length < MAX_TAGS && !isLongerThan(tag, MAX_TAG) ? kept : others).push(tag);
  }
  if (others.length > 0) {
    leftovers.push({
      text: `Tags: ${others.join(', ')}`,
      reason: `A todo has at most ${MAX_TAGS} tags of up to ${MAX_TAG} characters`,
    });
  }
  return kept;
}
