export { AssignmentService } from './assignment.service.js';
export type { Membership } from './membership.js';
export { MEMBERSHIP_REPOSITORY, type MembershipRepository } from './membership.repository.js';
export { Roster } from './roster.js';
export { SharingModule } from './sharing.module.js';
export { SharingService, type Invitation, type ListMember } from './sharing.service.js';
export { MemoryMembershipRepository } from './storage/membership.memory-repository.js';
