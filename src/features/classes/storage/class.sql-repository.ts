import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { ClassRepository } from '../class.repository.js';
import type { ClassId, Enrolment, PracticeClass } from '../practice-class.js';
import { ClassEntity, type ClassRow, EnrolmentEntity } from './class.entity.js';

const toClass = (row: ClassRow): PracticeClass => ({ ...row, tables: JSON.parse(row.tables) as number[] });

export class SqlClassRepository implements ClassRepository {
  private readonly classes: SqlTable<ClassRow, PracticeClass>;
  private readonly pupils: SqlTable<Enrolment>;

  constructor(store: SqlStore) {
    this.classes = new SqlTable(store, ClassEntity, toClass);
    this.pupils = new SqlTable(store, EnrolmentEntity);
  }

  findByCode(joinCode: string): Stored<PracticeClass | undefined> {
    return this.classes.selectOne(Where.of('join_code = ?', joinCode));
  }

  of(user: UserId): Stored<PracticeClass[]> {
    const ids =
      'SELECT id FROM practice_classes WHERE owner_id = ? UNION ALL SELECT class_id FROM enrolments WHERE owner_id = ?';
    return this.classes.select(Where.of(`id IN (${ids})`, user, user), 'id');
  }

  save(practiceClass: PracticeClass): Stored<boolean> {
    const row = { ...practiceClass, tables: JSON.stringify(practiceClass.tables) };
    return this.classes
      .count(Where.of('id = ?', row.id))
      .andThen((count) =>
        count > 0 ? this.classes.updateUnlessTaken({ id: row.id }, row) : this.classes.insertOne(row),
      );
  }

  remove(id: ClassId): Stored<unknown> {
    return this.classes.deleteWhere(Where.of('id = ?', id));
  }

  enrolments(ids: readonly ClassId[]): Stored<Enrolment[]> {
    return this.pupils.select(this.pupils.among(Where.all, 'class_id', ids));
  }

  enrol(enrolment: Enrolment): Stored<unknown> {
    return this.pupils.insertOne(enrolment);
  }

  withdraw({ ownerId, classId }: Enrolment): Stored<boolean> {
    return this.pupils
      .deleteWhere(Where.owner(ownerId).and('class_id = ?', classId))
      .map((count) => count > 0);
  }
}
