import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, ownerKey } from '../../../../platform/database/sql/create-table.js';

export class Todos1797724801000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'todo_lists',
      columns: { owner_id: 'uuid', id: 'uuid', name: 'text' },
      primaryKey: ['owner_id', 'id'],
      foreignKeys: [ownerKey('todo_lists')],
    });
    await createTable(runner, {
      name: 'todos',
      // Long text comes last: SQLite reads a row from its start up to the column that it wants.
      columns: {
        owner_id: 'uuid',
        id: 'uuid',
        position: 'bigint',
        urgency: 'integer',
        due_kind: 'integer',
        due_key: 'bigint',
        due: 'text null',
        recurrence: 'text null',
        list_id: 'uuid null',
        parent_id: 'uuid null',
        completed_at: 'bigint null',
        source: 'text null',
        version: 'integer',
        created_at: 'bigint',
        updated_at: 'bigint',
        tags: 'text null',
        tag_keys: 'text null',
        title: 'text',
        search_text: 'text',
        notes: 'text',
      },
      primaryKey: ['owner_id', 'id'],
      indices: [
        { name: 'todos_id', columnNames: ['id'], isUnique: true },
        { name: 'todos_position', columnNames: ['owner_id', 'position', 'id'] },
        { name: 'todos_priority', columnNames: ['owner_id', 'urgency', 'position', 'id'] },
        { name: 'todos_due', columnNames: ['owner_id', 'due_kind', 'due_key', 'id'] },
        { name: 'todos_newest', columnNames: ['owner_id', 'created_at', 'id'] },
        {
          name: 'todos_by_list',
          columnNames: ['owner_id', 'list_id', 'position', 'id'],
          where: 'list_id IS NOT NULL',
        },
        { name: 'todos_by_parent', columnNames: ['owner_id', 'parent_id'], where: 'parent_id IS NOT NULL' },
        { name: 'todos_source', columnNames: ['owner_id', 'source'], where: 'source IS NOT NULL' },
      ],
      foreignKeys: [
        ownerKey('todos'),
        {
          name: 'todos_list',
          columnNames: ['owner_id', 'list_id'],
          referencedTableName: 'todo_lists',
          referencedColumnNames: ['owner_id', 'id'],
        },
        {
          name: 'todos_parent',
          columnNames: ['owner_id', 'parent_id'],
          referencedTableName: 'todos',
          referencedColumnNames: ['owner_id', 'id'],
          onDelete: 'CASCADE',
        },
      ],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('todos');
    await runner.dropTable('todo_lists');
  }
}
