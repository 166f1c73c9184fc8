import { syncing } from './caldav.js';
import { carryingOn, retrying, undoing, waiting } from './operations.js';
import { reading } from './reading.js';

export const SCENES = {
  reading,
  retrying,
  undoing,
  'carrying on': carryingOn,
  'waiting for reminders': waiting,
  'syncing over CalDAV': syncing,
};
