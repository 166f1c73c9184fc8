export { AssignmentService } from './assignment.service.js';
export { MEMBERSHIP_REPOSITORY, type MembershipRepository } from './membership.repository.js';
export type { Membership } from './membership.js';
export { OnInvitation } from './sharing-hooks.js';
export { SharingModule } from './sharing.module.js';
export { SharingService } from './sharing.service.js';
