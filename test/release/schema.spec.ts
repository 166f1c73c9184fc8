import { readFileSync } from 'node:fs';
import { breakingChanges } from './support/breaking-changes.js';
import { folderOf, RELEASES } from './support/releases.js';

const released = readFileSync('test/release/recorded/0.1.0/schema.gql', 'utf8');

it.each(RELEASES)('serves every client of the schema of %s', (version) => {
  const schema = readFileSync(`${folderOf(version)}/schema.gql`, 'utf8');
  expect(breakingChanges(schema, readFileSync('schema.gql', 'utf8'))).toEqual([]);
});

describe('the check for breaking changes', () => {
  it.each([
    ['a renamed field', 'bestStreak:', 'longestStreak:', 'bestStreak'],
    ['a field that becomes nullable', 'openCount: Int!', 'openCount: Int', 'openCount'],
    ['a renamed enum value', 'TASKWARRIOR', 'TASK_WARRIOR', 'TASKWARRIOR'],
    ['a new required argument', 'signOut: Boolean!', 'signOut(everywhere: Boolean!): Boolean!', 'everywhere'],
    ['a changed default of an argument', 'max: Int! = 9', 'max: Int! = 12', 'max'],
    ['a removed default of an argument', 'max: Int! = 9', 'max: Int!', 'max'],
    ['a changed default of an input field', 'piece: Piece! = CROSS', 'piece: Piece! = NOUGHT', 'piece'],
    ['a removed default of an input field', 'piece: Piece! = CROSS', 'piece: Piece!', 'piece'],
  ])('reports %s', (_, before, after, named) => {
    expect(breakingChanges(released, released.replace(before, after))).toEqual([
      expect.stringContaining(named),
    ]);
  });

  it('allows new types, fields, enum values and optional inputs', () => {
    const additions = `
      type Comment { text: String! }
      extend type Todo { comments(first: Int! = 10): [Comment!]! }
      extend enum TodoFormat { ORG_MODE }
      extend input TodoFilter { commented: Boolean }`;
    expect(breakingChanges(released, released + additions)).toEqual([]);
  });
});
