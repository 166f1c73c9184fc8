import { gives, newId, NOW, value, type Contract } from '../../../testing/contracts/contract.js';
import type { Membership } from '../membership.js';
import { MEMBERSHIP_REPOSITORY } from '../membership.repository.js';

export const membershipContract: Contract = {
  async 'finds a membership from each side, and an invitation not as a grant'({ get, owner, stranger }) {
    const members = get(MEMBERSHIP_REPOSITORY);
    const invited: Membership = {
      ownerId: owner,
      listId: newId(),
      userId: stranger,
      role: 'VIEWER',
      since: 0,
      invitedAt: NOW,
      acceptedAt: null,
    };
    await value(members.save(invited));
    await gives(members.ofUser(stranger), [invited]);
    await gives(members.ofLists([invited, { ownerId: stranger, listId: newId() }]), [invited]);
    await gives(members.around(stranger), []);

    const joined: Membership = { ...invited, role: 'EDITOR', since: 7, acceptedAt: NOW };
    await value(members.save(joined));
    for (const found of [members.around(owner), members.around(stranger), members.ofOwner(owner)])
      await gives(found, [joined]);
    await value(members.remove(joined));
    await gives(members.ofOwner(owner), []);
  },
};
