import { EntitySchema } from 'typeorm';
import { column, ownedByUser, primary } from '../../../platform/database/sql/columns.js';
import type { Enrolment, PracticeClass } from '../practice-class.js';

export interface ClassRow extends Omit<PracticeClass, 'tables'> {
  /** The tables are stored as a JSON array. */
  readonly tables: string;
}

export const ClassEntity = new EntitySchema<ClassRow>({
  name: 'practice_classes',
  columns: {
    id: primary('id', 'uuid'),
    ownerId: column('owner_id', 'uuid'),
    name: column('name', 'text'),
    tables: column('tables', 'text'),
    joinCode: column('join_code', 'text'),
  },
  indices: [
    { name: 'practice_classes_by_teacher', columns: ['ownerId'] },
    { name: 'practice_classes_code', columns: ['joinCode'], unique: true },
  ],
  foreignKeys: [ownedByUser('practice_classes')],
});

export const EnrolmentEntity = new EntitySchema<Enrolment>({
  name: 'enrolments',
  columns: { ownerId: primary('owner_id', 'uuid'), classId: primary('class_id', 'uuid') },
  indices: [{ name: 'enrolments_by_class', columns: ['classId'] }],
  foreignKeys: [
    ownedByUser('enrolments'),
    {
      name: 'enrolments_class',
      target: 'practice_classes',
      columnNames: ['classId'],
      referencedColumnNames: ['id'],
      onDelete: 'CASCADE',
    },
  ],
});
