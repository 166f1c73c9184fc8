import { Table, type QueryRunner } from 'typeorm';
import { migrationNames, type FeatureSchema } from '../feature-schema.js';

/** TypeORM's table of migrations, with a column for the feature, under a name that no host's TypeORM uses. */
export const HISTORY = 'strata_migrations';

/** TypeORM's default. Version 0.1.0 kept its history there, and a host may keep its own. */
export const SHARED_HISTORY = 'migrations';

export interface Applied {
  readonly name: string;
  /** The name of the feature's first migration. */
  readonly feature: string | null;
}

/** The rows of the shared history that are Strata's. */
export const ADOPTED: readonly Applied[] = [
  { name: 'Accounts1797724800000', feature: 'Accounts1797724800000' },
  { name: 'Todos1797724801000', feature: 'Todos1797724801000' },
  { name: 'Challenges1797724802000', feature: 'Challenges1797724802000' },
  { name: 'Progress1797724803000', feature: 'Challenges1797724802000' },
  { name: 'Games1797724804000', feature: 'Games1797724804000' },
];

/**
 * A migration that a feature lacks may have changed what its tables mean. Those of a feature that is left
 * out are no concern: nothing reads its tables.
 */
export function assertNotNewer(applied: readonly Applied[], schemas: readonly FeatureSchema[]): void {
  const known = schemas.flatMap(migrationNames);
  const unknown = applied.find(
    ({ name, feature }) => !known.includes(name) && (feature === null || known.includes(feature)),
  );
  if (unknown === undefined) return;
  throw new Error(
    `It is from a newer release of Strata (it has the migration ${unknown.name}), and was left as it is. ` +
      'Upgrade Strata, or restore a backup that this release made.',
  );
}

/** The caller holds a transaction, and the lock for migrations. */
export class MigrationHistory {
  constructor(private readonly runner: QueryRunner) {}

  /** TypeORM's CLI makes the table too, but without this column. */
  async exists(): Promise<boolean> {
    return (await this.runner.hasTable(HISTORY)) && this.runner.hasColumn(HISTORY, 'feature');
  }

  /** Starts the history if there is none, with Strata's rows from the shared one, and gives it. */
  async open(): Promise<Applied[]> {
    if (!(await this.exists())) await this.start();
    return (await this.runner.query(`SELECT name, feature FROM ${HISTORY}`)) as Applied[];
  }

  /** Follows TypeORM, which has just recorded new migrations by name alone. */
  async complete(schemas: readonly FeatureSchema[]): Promise<void> {
    for (const names of schemas.map(migrationNames))
      for (const name of names) await this.update(HISTORY, name, { feature: names[0] });
    // Version 0.1.0 knows only the shared history, and refuses a store that has a name there which it lacks.
    if (await this.hasShared())
      await this.update(SHARED_HISTORY, 'Games1797724804000', { name: 'SeeStrataMigrations1797724804000' });
  }

  private async start(): Promise<void> {
    const columns = [
      { name: 'id', type: 'integer', isPrimary: true, isGenerated: true, generationStrategy: 'increment' },
      { name: 'timestamp', type: 'bigint' },
      { name: 'name', type: 'text' },
    ] as const;
    await this.runner.createTable(new Table({ name: HISTORY, columns: [...columns] }), true);
    await this.runner.query(`ALTER TABLE ${HISTORY} ADD COLUMN feature text`);
    if (!(await this.hasShared())) return;
    for (const { name, feature } of ADOPTED) {
      await this.runner.query(
        `INSERT INTO ${HISTORY} ("timestamp", name, feature)
          SELECT ${name.slice(-13)}, '${name}', '${String(feature)}' FROM ${SHARED_HISTORY} WHERE name = '${name}'`,
      );
    }
  }

  /** Another tool's table of that name may have other columns. */
  private async hasShared(): Promise<boolean> {
    return (await this.runner.hasTable(SHARED_HISTORY)) && this.runner.hasColumn(SHARED_HISTORY, 'name');
  }

  private update(table: string, name: string, changes: object): Promise<unknown> {
    return this.runner.manager
      .createQueryBuilder()
      .update(table, changes)
      .where('name = :name', { name })
      .execute();
  }
}
