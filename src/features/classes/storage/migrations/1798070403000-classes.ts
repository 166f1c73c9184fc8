import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, ownerKey } from '../../../../platform/database/sql/create-table.js';

export class Classes1798070403000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'practice_classes',
      columns: { id: 'uuid', owner_id: 'uuid', name: 'text', tables: 'text', join_code: 'text' },
      primaryKey: ['id'],
      indices: [
        { name: 'practice_classes_by_teacher', columnNames: ['owner_id'] },
        { name: 'practice_classes_code', columnNames: ['join_code'], isUnique: true },
      ],
      foreignKeys: [ownerKey('practice_classes')],
    });
    await createTable(runner, {
      name: 'enrolments',
      columns: { owner_id: 'uuid', class_id: 'uuid' },
      primaryKey: ['owner_id', 'class_id'],
      indices: [{ name: 'enrolments_by_class', columnNames: ['class_id'] }],
      foreignKeys: [
        ownerKey('enrolments'),
        {
          name: 'enrolments_class',
          columnNames: ['class_id'],
          referencedTableName: 'practice_classes',
          referencedColumnNames: ['id'],
          onDelete: 'CASCADE',
        },
      ],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('enrolments');
    await runner.dropTable('practice_classes');
  }
}
