import type { JsonRecord } from '../json/json-record.js';

interface Member {
  /** Counts the file's tasks, because one line may hold many. */
  readonly index: number;
  readonly due: string;
  /** Holds what a user can change in one instance alone. */
  readonly content: string;
}

/** Taskwarrior stores a repeating task as a template, and an instance for each date that has come up. */
export interface Series {
  readonly uuid: string;
  template?: Member;
  /** The template has been deleted or completed, so nothing more will come of it. */
  ended: boolean;
  firstOpen?: Member;
  /** Holds the due date of the last instance that was completed or deleted. */
  lastClosedDue?: string;
}

export type Role =
  | { readonly kind: 'plain' | 'deleted' }
  | { readonly kind: 'instance'; readonly series: Series }
  /** This task becomes the repeating todo. */
  | { readonly kind: 'head'; readonly series: Series; readonly isTemplate: boolean }
  /** This task is left out, because the head of its series stands for it. */
  | { readonly kind: 'merged'; readonly isTemplate: boolean };

function textOf({ fields }: JsonRecord, name: string): string {
  const value = fields[name];
  return typeof value === 'string' ? value : '';
}

export function statusOf(task: JsonRecord): string {
  return textOf(task, 'status').trim().toLowerCase();
}

function isClosed(task: JsonRecord): boolean {
  return ['completed', 'deleted'].includes(statusOf(task));
}

function contentOf({ fields }: JsonRecord): string {
  const { description, project, tags, priority, annotations } = fields;
  // An instance copies its template's annotations, but not always their times.
  return JSON.stringify([description, project, tags, priority, annotations], (key, value: unknown) =>
    key === 'entry' ? undefined : value,
  );
}

/** Learns from every task of a file, and can then tell what each is to its series. */
export class SeriesIndex {
  private readonly all = new Map<string, Series>();

  add(task: JsonRecord, index: number): void {
    const uuid = seriesUuid(task);
    if (uuid === '') return;
    const series = this.all.get(uuid) ?? { uuid, ended: false };
    this.all.set(uuid, series);
    const member = { index, due: textOf(task, 'due'), content: contentOf(task) };
    if (textOf(task, 'parent') === '') {
      series.template = member;
      series.ended = isClosed(task);
    } else if (isClosed(task)) {
      if (member.due > (series.lastClosedDue ?? '')) series.lastClosedDue = member.due;
    } else if (!series.firstOpen || member.due < series.firstOpen.due) {
      series.firstOpen = member;
    }
  }

  roleOf(task: JsonRecord, index: number): Role {
    if (statusOf(task) === 'deleted') return { kind: 'deleted' };
    const series = this.all.get(seriesUuid(task));
    if (!series) return { kind: 'plain' };
    const isTemplate = textOf(task, 'parent') === '';
    if (series.ended || isClosed(task)) return isTemplate ? { kind: 'plain' } : { kind: 'instance', series };
    const head = series.firstOpen ?? series.template;
    if (head?.index === index) return { kind: 'head', series, isTemplate };
    return isTemplate || head?.content === contentOf(task)
      ? { kind: 'merged', isTemplate }
      : { kind: 'instance', series };
  }
}

export function seriesUuid(task: JsonRecord): string {
  return textOf(task, 'recur') === '' ? '' : textOf(task, 'parent') || textOf(task, 'uuid');
}
