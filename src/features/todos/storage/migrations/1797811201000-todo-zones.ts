import type { MigrationInterface, QueryRunner } from 'typeorm';
import { replacementTimeZone } from '../../../../platform/time/time-zone.js';

/** Version 0.1.0 took names such as PST. In `due`, the zone follows 17 characters of date and time. */
export class TodoZones1797811201000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    const zones = (await runner.query(
      'SELECT DISTINCT upper(substr(due, 18)) AS name FROM todos WHERE length(due) > 17',
    )) as { name: string }[];
    for (const { name } of zones) {
      const zone = replacementTimeZone(name);
      if (zone === undefined) continue;
      await runner.sql`UPDATE todos SET due = substr(due, 1, 17) || ${zone} WHERE upper(substr(due, 18)) = ${name}`;
    }
  }

  /** The new names are valid in every version. */
  down(): Promise<void> {
    return Promise.resolve();
  }
}
