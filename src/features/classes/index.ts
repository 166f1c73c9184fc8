export { PracticeClassType } from './api/class.types.js';
export { CLASS_REPOSITORY, type ClassRepository } from './class.repository.js';
export { ClassService } from './class.service.js';
export { ClassesModule } from './classes.module.js';
export { JOIN_CODES, type JoinCodes } from './join-code.js';
export type { ClassId, Enrolment, PracticeClass } from './practice-class.js';
export { RosterService } from './roster.service.js';
export { MemoryClassRepository } from './storage/class.memory-repository.js';
