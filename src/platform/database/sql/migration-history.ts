import { Table, type QueryRunner } from 'typeorm';
import { migrationNames, type FeatureSchema } from '../feature-schema.js';

/** Records the applied migrations and their features, under a name that no host's TypeORM uses. */
export const HISTORY = 'strata_migrations';

/** This is TypeORM's default table. Version 0.1.0 kept its history there, and a host may keep its own. */
export const SHARED_HISTORY = 'migrations';

/** Replaces the last name in the shared history, to keep version 0.1.0 from opening the store. */
export const SUPERSEDED = 'SeeStrataMigrations1797724804000';

/** A database has this table from the start of `strata copy` into it until the copy is whole. */
export const UNFINISHED_COPY = 'strata_unfinished_copy';

export interface Applied {
  readonly name: string;
  /** Identifies the feature by the name of its first migration. */
  readonly feature: string | null;
}

/** These rows of the shared history are Strata's, and are copied into its own. */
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

/** Keeps the table of applied migrations. The caller must hold a transaction and the migration lock. */
export class MigrationHistory {
  constructor(private readonly runner: QueryRunner) {}

  /** Looks for the `feature` column too, as TypeORM's CLI creates the table without it. */
  async exists(): Promise<boolean> {
    return (await this.runner.hasTable(HISTORY)) && this.runner.hasColumn(HISTORY, 'feature');
  }

  /** Reads the history. If there is none, it first creates one from Strata's rows in the shared history. */
  async open(): Promise<Applied[]> {
    if (await this.runner.hasTable(UNFINISHED_COPY))
      throw new Error(
        'A copy into it did not finish. Run "strata copy" again, or use the store that it was copied from.',
      );
    if (!(await this.exists())) await this.start();
    return (await this.runner.query(`SELECT name, feature FROM ${HISTORY}`)) as Applied[];
  }

  /** Fills in the feature of the migrations that TypeORM has just recorded by name alone. */
  async complete(schemas: readonly FeatureSchema[]): Promise<void> {
    for (const names of schemas.map(migrationNames))
      for (const name of names) await this.update(HISTORY, name, { feature: names[0] });
    // Version 0.1.0 knows only the shared history, and refuses a store that has a name there which it lacks.
    if (await this.hasShared()) await this.update(SHARED_HISTORY, 'Games1797724804000', { name: SUPERSEDED });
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

  /** Looks for the `name` column too, as another tool's table of this name may lack it. */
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
