import Database from 'better-sqlite3';
import { buildSchema } from 'graphql';
import { Recording } from './support/recording.js';

const recording = new Recording('0.2.0');
const TABLES = 31;
const isOfFeature = (table: string) => !/^sqlite_|migrations$/.test(table);

describe('the recording of 0.2.0', () => {
  it('has rows in every table of its SQLite file', async () => {
    const database = new Database((await recording.copyOfStore('sqlite')).slice('sqlite:'.length));
    const tables = database
      .prepare("SELECT name FROM sqlite_master WHERE type = 'table'")
      .pluck()
      .all() as string[];
    const empty = tables.filter((table) => !database.prepare(`SELECT 1 FROM "${table}"`).get());
    database.close();
    expect(tables.filter(isOfFeature).length).toBeGreaterThanOrEqual(TABLES);
    expect(empty).toEqual([]);
  });

  it('has rows in every table of its PostgreSQL dump', () => {
    const dump = recording.read('postgres.sql');
    const tables = [...dump.matchAll(/^CREATE TABLE (\S+)/gm)].map(([, table]) => table!);
    expect(tables.filter(isOfFeature).length).toBeGreaterThanOrEqual(TABLES);
    expect(tables.filter((table) => !dump.includes(`\nINSERT INTO ${table} `))).toEqual([]);
  });

  const schema = buildSchema(recording.read('schema.gql'));

  it('comes from a call of every query and mutation', () => {
    const offered = Object.keys({
      ...schema.getQueryType()!.getFields(),
      ...schema.getMutationType()!.getFields(),
    });
    expect(JSON.parse(recording.read('called.json'))).toEqual(offered.sort());
  });

  it('leaves out only the subscriptions, which store nothing and end with their server', () => {
    expect(Object.keys(schema.getSubscriptionType()!.getFields())).toEqual([
      ...['gameChanged', 'leaderboardChanged', 'notificationAdded', 'todoChanged', 'todoListsChanged'],
    ]);
  });
});
