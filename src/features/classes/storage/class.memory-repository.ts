import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import { sliceById } from '../../../platform/database/memory/slices.js';
import type { ClassRepository } from '../class.repository.js';
import type { ClassId, Enrolment, PracticeClass } from '../practice-class.js';

const keyOf = ({ ownerId, classId }: Enrolment): string => `${ownerId} ${classId}`;

/** Keeps classes in memory. The enrolments of a removed class stay behind, and reads ignore them. */
@Injectable()
export class MemoryClassRepository implements ClassRepository {
  private readonly classes: MemoryTable<PracticeClass>;
  private readonly pupils: MemoryTable<Enrolment>;

  constructor(private readonly store: MemoryStore) {
    this.classes = store.ownedTable();
    this.pupils = store.table({ keyOf, ownerOf: ({ ownerId }) => ownerId });
  }

  findByCode(joinCode: string): Stored<PracticeClass | undefined> {
    return this.store.read(() => this.withCode(joinCode));
  }

  of(user: UserId): Stored<PracticeClass[]> {
    return this.store.read(() => {
      const joined = this.classes.getMany(this.pupils.ownedBy(user).map(({ classId }) => classId));
      return sliceById([...this.classes.ownedBy(user), ...joined], 'ASC', { limit: Infinity });
    });
  }

  save(practiceClass: PracticeClass): Stored<boolean> {
    return this.store.write(() => {
      const isFree = (this.withCode(practiceClass.joinCode) ?? practiceClass).id === practiceClass.id;
      if (isFree) this.classes.put(practiceClass);
      return isFree;
    });
  }

  remove(id: ClassId): Stored<unknown> {
    return this.store.write(() => this.classes.remove(this.classes.get(id)));
  }

  enrolments(ids: readonly ClassId[]): Stored<Enrolment[]> {
    return this.store.read(() =>
      this.pupils.all().filter(({ classId }) => ids.includes(classId) && this.classes.get(classId)),
    );
  }

  enrol(enrolment: Enrolment): Stored<unknown> {
    return this.store.write(() => this.pupils.insert(enrolment));
  }

  withdraw(enrolment: Enrolment): Stored<boolean> {
    return this.store.write(() => this.pupils.remove(this.pupils.get(keyOf(enrolment))));
  }

  private withCode(joinCode: string): PracticeClass | undefined {
    return this.classes.all().find((each) => each.joinCode === joinCode);
  }
}
