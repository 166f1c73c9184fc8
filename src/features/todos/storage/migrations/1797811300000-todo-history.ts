import { TableIndex, type MigrationInterface, type QueryRunner } from 'typeorm';
import { createTable, ownerKey } from '../../../../platform/database/sql/create-table.js';

const SHOWN = 'kind IS NOT NULL';

export class TodoHistory1797811300000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await this.createJournal(runner);
    await this.createTrash(runner);
    await this.countTags(runner);
    const columnNames = ['owner_id', 'completed_at', 'id'];
    await runner.createIndex(
      'todos',
      new TableIndex({ name: 'todos_completed', columnNames, where: 'completed_at IS NOT NULL' }),
    );
    await runner.query(`INSERT INTO storage_usage AS known (owner_id, bytes)
      SELECT owner_id, SUM(500 + octet_length(title) + octet_length(notes) + COALESCE(octet_length(tags), 0))
      FROM todos WHERE true GROUP BY owner_id
      ON CONFLICT (owner_id) DO UPDATE SET bytes = known.bytes + excluded.bytes`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DELETE FROM storage_usage');
    await runner.dropIndex('todos', 'todos_completed');
    for (const table of [
      'todo_tags',
      'deleted_todos',
      'todo_deletions',
      'todo_journal_heads',
      'todo_journal',
    ])
      await runner.dropTable(table);
  }

  private async createJournal(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'todo_journal',
      columns: {
        owner_id: 'uuid',
        number: 'bigint',
        id: 'uuid',
        operation_id: 'uuid',
        actor_id: 'uuid',
        at: 'bigint',
        kind: 'text null',
        todo_id: 'uuid null',
        list_id: 'uuid null',
        fields: 'text',
        occurrence: 'text null',
        undone: 'integer',
        bytes: 'bigint',
        title: 'text null',
        closing: 'text null',
        reversal: 'text null',
      },
      primaryKey: ['owner_id', 'number'],
      indices: [
        { name: 'todo_journal_shown', columnNames: ['owner_id', 'number'], where: SHOWN },
        { name: 'todo_journal_by_kind', columnNames: ['owner_id', 'kind', 'number'], where: SHOWN },
        {
          name: 'todo_journal_by_list',
          columnNames: ['owner_id', 'list_id', 'number'],
          where: `${SHOWN} AND list_id IS NOT NULL`,
        },
        { name: 'todo_journal_by_todo', columnNames: ['todo_id', 'owner_id', 'number'], where: SHOWN },
        {
          name: 'todo_journal_by_operation',
          columnNames: ['operation_id', 'owner_id', 'number'],
          where: 'closing IS NOT NULL',
        },
        { name: 'todo_journal_expiry', columnNames: ['at'] },
      ],
    });
    await createTable(runner, {
      name: 'todo_journal_heads',
      columns: { owner_id: 'uuid', number: 'bigint', entry_id: 'uuid', bytes: 'bigint' },
      primaryKey: ['owner_id'],
    });
  }

  private async createTrash(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'todo_deletions',
      columns: {
        owner_id: 'uuid',
        id: 'uuid',
        todo_id: 'uuid',
        list_id: 'uuid null',
        subtasks_by_list: 'text',
        subtask_count: 'integer',
        depth: 'integer',
        bytes: 'bigint',
        deleted_at: 'bigint',
        title: 'text',
      },
      primaryKey: ['owner_id', 'id'],
      indices: [
        { name: 'todo_deletions_latest', columnNames: ['owner_id', 'deleted_at', 'id'] },
        { name: 'todo_deletions_by_todo', columnNames: ['owner_id', 'todo_id', 'deleted_at', 'id'] },
        { name: 'todo_deletions_expiry', columnNames: ['deleted_at'] },
      ],
    });
    await createTable(runner, {
      name: 'deleted_todos',
      columns: { owner_id: 'uuid', deletion_id: 'uuid', rank: 'integer', todo: 'text' },
      primaryKey: ['owner_id', 'deletion_id', 'rank'],
    });
  }

  private async countTags(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'todo_tags',
      columns: { owner_id: 'uuid', tag: 'text', total: 'integer', open: 'integer' },
      primaryKey: ['owner_id', 'tag'],
      foreignKeys: [ownerKey('todo_tags')],
    });
    const each =
      runner.dataSource.options.type === 'postgres'
        ? 'json_array_elements_text(tags::json) AS item (value)'
        : 'json_each(tags) AS item';
    await runner.query(`INSERT INTO todo_tags (owner_id, tag, total, "open")
      SELECT owner_id, item.value, COUNT(*), COUNT(*) - COUNT(completed_at)
      FROM todos, ${each} WHERE tags IS NOT NULL GROUP BY owner_id, item.value`);
  }
}
