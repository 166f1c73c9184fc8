import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from '../../../../platform/database/sql/create-table.js';

/** Takes the occurrences that were completed and not undone from the journal. They sort before all that come later. */
const FROM_JOURNAL = `INSERT INTO todo_completions
    (id, owner_id, list_id, todo_id, "sequence", occurrence, due_date, completed_at, by_id, is_hidden)
  SELECT entry.id, entry.owner_id, todo.list_id, entry.todo_id, entry.number - 1000000000000000, entry.occurrence,
    entry.occurrence, entry.at, entry.actor_id, CASE WHEN todo.id IS NULL THEN 1 ELSE 0 END
  FROM todo_journal AS entry LEFT JOIN todos AS todo ON todo.owner_id = entry.owner_id AND todo.id = entry.todo_id
  WHERE entry.kind = 'COMPLETED' AND entry.undone = 0 AND entry.occurrence IS NOT NULL
    AND entry.fields NOT LIKE '%completed%'`;

export class Completions1798156900000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'todo_completions',
      columns: {
        id: 'uuid',
        owner_id: 'uuid',
        list_id: 'uuid null',
        todo_id: 'uuid',
        sequence: 'bigint',
        occurrence: 'text',
        due_date: 'text',
        completed_at: 'bigint',
        by_id: 'uuid',
        completions: 'integer null',
        assignee_id: 'uuid null',
        is_hidden: 'integer',
      },
      primaryKey: ['id'],
      indices: [
        { name: 'todo_completions_newest', columnNames: ['owner_id', 'completed_at', 'id'] },
        {
          name: 'todo_completions_by_list',
          columnNames: ['owner_id', 'list_id', 'completed_at', 'id'],
          where: 'list_id IS NOT NULL',
        },
        { name: 'todo_completions_by_todo', columnNames: ['owner_id', 'todo_id', 'sequence'] },
        { name: 'todo_completions_expiry', columnNames: ['completed_at'] },
      ],
    });
    await runner.query(FROM_JOURNAL);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('todo_completions');
  }
}
