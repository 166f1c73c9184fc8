import type { Shapes } from './rejoin.js';
import { PRIORITY_SHAPE } from './values.js';

export const names = (list: string): string[] => list.split(' ');

export const COLUMN_NAMES = {
  title: names(
    'title taskname tasktitle task subject summary todo todoitem actionitem name item action activity ' +
      'titel aufgabe betreff titre tache titulo tarea tarefa content text taskdescription description tasks todos',
  ),
  notes: names(
    'notes note description taskdescription details content body comments comment remarks memo ' +
      'notizen beschreibung notas descripcion',
  ),
  due: names(
    'duedate due dueon dueat dueby duedatetime deadline targetdate date when enddate ' +
      'fallig falligam falligkeit datum echeance fecha vencimiento',
  ),
  time: names('duetime time'),
  zone: names('timezone duetimezone zone tz'),
  allDay: names('allday isallday'),
  priority: names('priority prio importance urgency prioritat priorite prioridad'),
  tags: names('tags tag labels label categories category keywords contexts context kategorien'),
  list: names(
    'list listname tasklist project projects projectname section sectioncolumn bucketname folder liste',
  ),
  listId: names('listid'),
  completed: names('completed done complete iscompleted isdone checked finished erledigt'),
  status: names('status state progress'),
  percent: names('%complete percentcomplete %done'),
  completedAt: names(
    'completedat completedon completeddate completedtime datecompleted completiondate doneat',
  ),
  createdAt: names('createdat created createdon createddate createdtime datecreated creationdate'),
  updatedAt: names('updatedat updated modified modifiedat lastmodified lastupdated lasteditedtime'),
  rule: names('repeat repeats recurrence rrule recurrencerule repeatrule rule recurring frequency'),
  from: names('repeatfrom recurrencefrom'),
  anchorDay: names('repeatday'),
  completions: names('repeatsdone'),
  id: names('id taskid todoid uuid uid'),
  parent: names('parentid parenttaskid parent parenttask parentitem subtaskof'),
  level: names('indent outlinelevel'),
  version: names('version'),
  // Only Trello's header is searched for it.
  archived: [] as string[],
} as const;

export type Field = keyof typeof COLUMN_NAMES;

const DATE_SHAPE = /\d[-/.]\d|\d{4}|\d.? ?[a-z]{3}|[a-z]{3} \d|day|tomorrow|week|month|none/i;

export const SHAPES: Shapes<Field> = {
  free: ['title', 'notes', 'tags', 'due'],
  strict: [
    ['due', DATE_SHAPE],
    ['createdAt', DATE_SHAPE],
    ['priority', PRIORITY_SHAPE],
    ['completed', /^\S+$|\d/],
    ['id', /^\S+$/],
  ],
};

/** An export has these columns, in this order. */
export const OWN_HEADINGS = {
  title: 'Title',
  notes: 'Notes',
  list: 'List',
  tags: 'Tags',
  priority: 'Priority',
  due: 'Due Date',
  time: 'Due Time',
  zone: 'Time Zone',
  rule: 'Repeat',
  from: 'Repeat From',
  completed: 'Completed',
  completedAt: 'Completed At',
  createdAt: 'Created At',
  updatedAt: 'Updated At',
  id: 'ID',
  parent: 'Parent ID',
  listId: 'List ID',
  anchorDay: 'Repeat Day',
  completions: 'Repeats Done',
  version: 'Version',
} as const satisfies Partial<Record<Field, string>>;
