import { toDue } from '../../../../calendar/due.js';
import type { CalendarZones } from '../../../../icalendar/calendar-zones.js';
import { type Component, firstOf, nameIn } from '../../../../icalendar/components.js';
import {
  parameterOf,
  type Property,
  unescapeList,
  unescapeText,
} from '../../../../icalendar/content-lines.js';
import { readTime } from '../../../../icalendar/read-time.js';
import type { Instant } from '../../../../platform/time/clock.js';
import type { Priority } from '../../../todos/index.js';
import type { FileTodo } from '../../format.js';
import { readAlarm } from './alarms.js';
import { readSchedule } from './read-schedule.js';
import { TodoProperties } from './todo-properties.js';

const OVERRIDE_REASON = 'This changes one occurrence of a repeating todo, and became a todo of its own';
const IDENTIFYING = ['SUMMARY', 'DESCRIPTION', 'CREATED', 'DTSTART', 'DUE'];

export function readTodo(
  component: Component,
  zones: CalendarZones,
  calendarName?: string,
  fromMorning = false,
): FileTodo {
  const properties = new TodoProperties(component);
  const text = (name: string): string | undefined =>
    properties.take(name, ({ value }) => unescapeText(value));
  const instant = (name: string): Instant | undefined => {
    const time = properties.take(name, readTime);
    return time && zones.instantOf(time);
  };
  const override = properties.find('RECURRENCE-ID');
  if (override) properties.reject(override, OVERRIDE_REASON);
  const completed = isCompleted(properties);
  const schedule = readSchedule(properties, zones, override !== undefined);
  const due = schedule.due && component.children.length > 0 && toDue(schedule.due, zones.timeZone);
  return {
    line: component.line,
    identity: identityOf(component, text('UID')?.trim(), override),
    parentRef: parentOf(properties),
    title: text('SUMMARY')?.trim() ?? '',
    notes: text('DESCRIPTION'),
    priority: properties.take('PRIORITY', readPriority),
    tags: properties.takeAll('CATEGORIES').flatMap(({ value }) => unescapeList(value)),
    list: text('X-STRATA-LIST') ?? calendarName,
    ...schedule,
    reminders: due
      ? properties.takeChildren((alarm) => readAlarm(alarm, component, due, zones, fromMorning))
      : undefined,
    completed,
    completedAt: completed ? instant('COMPLETED') : undefined,
    createdAt: instant('CREATED'),
    updatedAt: instant('LAST-MODIFIED'),
    leftovers: properties.leftovers(),
  };
}

/** An override shares its UID with the todo that it changes. */
function identityOf(component: Component, uid?: string, override?: Property): FileTodo['identity'] {
  if (uid) return { uid: override ? `${uid}/${override.value.trim().toUpperCase()}` : uid };
  return { content: JSON.stringify(IDENTIFYING.map((name) => firstOf(component, name)?.value)) };
}

function parentOf(properties: TodoProperties): string | undefined {
  const [parent, ...others] = properties.takeAll('RELATED-TO', (property) =>
    /^parent$/i.test(parameterOf(property, 'reltype') ?? 'parent'),
  );
  for (const other of others) properties.reject(other, 'A todo has only one parent in Strata');
  return parent && unescapeText(parent.value).trim();
}

/** STATUS decides, since some programs leave COMPLETED behind when a todo is reopened. */
function isCompleted(properties: TodoProperties): boolean {
  const given = properties.find('STATUS');
  const status = given && nameIn(given);
  if (status === 'COMPLETED' || status === 'NEEDS-ACTION') properties.take('STATUS', nameIn);
  else if (given) properties.reject(given, 'A todo is either open or completed in Strata');
  const isWhole = ({ value }: Property): boolean => Number(value) === 100;
  const percent = properties.find('PERCENT-COMPLETE');
  const completed = status
    ? status === 'COMPLETED'
    : properties.find('COMPLETED') !== undefined || (percent !== undefined && isWhole(percent));
  properties.takeAll(
    'PERCENT-COMPLETE',
    (property) => Number(property.value) === 0 || (completed && isWhole(property)),
  );
  return completed;
}

/** RFC 5545 calls 1 to 4 high, 5 medium and 6 to 9 low. */
function readPriority({ value }: Property): Priority | undefined {
  if (!/^\+?0?\d$/.test(value.trim())) return undefined;
  const level = Number(value);
  if (level === 0) return 'NONE';
  if (level === 1) return 'URGENT';
  if (level === 5) return 'MEDIUM';
  return level < 5 ? 'HIGH' : 'LOW';
}
