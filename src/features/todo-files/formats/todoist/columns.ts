import type { Priority } from '../../../todos/index.js';
import type { Shapes } from '../csv/rejoin.js';

export const COLUMN_NAMES = {
  type: ['type'],
  content: ['content'],
  description: ['description'],
  priority: ['priority'],
  indent: ['indent'],
  author: ['author'],
  date: ['date', 'duedate', 'due'],
  language: ['datelang', 'duedatelang'],
  zone: ['timezone'],
  duration: ['duration'],
  durationUnit: ['durationunit'],
  // These two say nothing about the task, and are known so that they don't become leftovers.
  deadlineLanguage: ['deadlinelang'],
  collapsed: ['iscollapsed'],
} as const;

export type Field = keyof typeof COLUMN_NAMES;

export const SHAPES: Shapes<Field> = {
  free: ['content', 'description', 'date'],
  strict: [
    ['priority', /^p?[1-4]$/i],
    ['indent', /^\d$/],
    ['language', /^[a-z]{2}(?:[-_]\w+)?$/i],
  ],
};

/** In Todoist's files 1 is the highest, though in its API 4 is. */
export const PRIORITY_NUMBERS: Readonly<Record<Priority, number>> = {
  URGENT: 1,
  HIGH: 2,
  MEDIUM: 3,
  NONE: 4,
  LOW: 4,
};
