import type { MigrationInterface, QueryRunner } from 'typeorm';
import { replacementTimeZone } from '../../../../platform/time/time-zone.js';

/** Version 0.1.0 took names such as PST, in which no date can be worked out. */
export class UserZones1797811200000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    const zones = (await runner.query('SELECT DISTINCT upper(time_zone) AS name FROM users')) as {
      name: string;
    }[];
    for (const { name } of zones) {
      const zone = replacementTimeZone(name);
      if (zone !== undefined)
        await runner.sql`UPDATE users SET time_zone = ${zone} WHERE upper(time_zone) = ${name}`;
    }
  }

  /** The new names are valid in every version. */
  down(): Promise<void> {
    return Promise.resolve();
  }
}
