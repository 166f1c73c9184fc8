import type { TodoTransaction } from '../../todos/index.js';
import type { Calendar } from '../calendars/calendar.js';
import type { Vtodo } from '../vtodo/vtodo.js';

/** Holds what one PUT has sent, and the calendar that it was sent to. */
export interface Writing {
  readonly transaction: TodoTransaction;
  readonly calendar: Calendar;
  readonly text: string;
  readonly sent: Vtodo;
}
