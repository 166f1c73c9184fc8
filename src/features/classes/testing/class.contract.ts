import { type Contract, gives, newId, value } from '../../../testing/contracts/contract.js';
import { USER_REPOSITORY } from '../../users/user.repository.js';
import { CLASS_REPOSITORY } from '../class.repository.js';
import type { PracticeClass } from '../practice-class.js';

export const classContract: Contract = {
  async 'keeps a code to one class'({ get, owner, stranger }) {
    const classes = get(CLASS_REPOSITORY);
    const first: PracticeClass = {
      ownerId: owner,
      id: newId(),
      name: '4年',
      tables: [6, 7],
      joinCode: newId(),
    };
    const second: PracticeClass = { ...first, ownerId: stranger, id: newId(), joinCode: newId() };
    await gives(classes.save(first), true);
    await gives(classes.save({ ...second, joinCode: first.joinCode }), false);
    await gives(classes.save(second), true);
    await gives(classes.save({ ...second, joinCode: first.joinCode }), false);
    await gives(classes.findByCode(first.joinCode), first);
    await gives(classes.of(stranger), [second]);
  },

  async 'loses a class and its enrolments with its teacher'({ get, owner, stranger }) {
    const classes = get(CLASS_REPOSITORY);
    const taught: PracticeClass = { ownerId: owner, id: newId(), name: 'A', tables: [], joinCode: newId() };
    const enrolment = { ownerId: stranger, classId: taught.id };
    await value(classes.save(taught).andThen(() => classes.enrol(enrolment)));
    await gives(classes.of(stranger), [taught]);
    await gives(classes.enrolments([taught.id]), [enrolment]);
    await value(get(USER_REPOSITORY).remove(owner));
    await gives(classes.of(stranger), []);
    await gives(classes.enrolments([taught.id]), []);
  },
};
