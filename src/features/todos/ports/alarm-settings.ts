import { token } from '../../../layer/index.js';

/** Says what becomes of the alarms that arrive with todos, in a file or from a task app. */
export interface AlarmSettings {
  /** If it is false, they stay text: in the notes, or in the calendar object. */
  readonly areReminders: boolean;
}
export const ALARM_SETTINGS = token<AlarmSettings>('AlarmSettings');
