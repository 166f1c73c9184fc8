export { PracticeClassType } from './api/class.types.js';
export { CLASS_REPOSITORY, type ClassRepository } from './class.repository.js';
export { ClassService } from './class.service.js';
export { ClassesModule } from './classes.module.js';
export type { PracticeClass } from './practice-class.js';
export { RosterService } from './roster.service.js';
