import pg from 'pg';
import { completePostgresUrl, postgresAddress } from './postgres-url.js';

const asPgReadsIt = (url: string, variables = {}) => new pg.Client(completePostgresUrl(url, variables));
const ALL = { PGHOST: 'other', PGPORT: '1', PGUSER: 'bob', PGPASSWORD: 'his', PGDATABASE: 'theirs' };

it.each([
  [
    'postgres://ada:p%23%25@db:6/mine',
    ALL,
    { host: 'db', port: 6, user: 'ada', password: 'p#%', database: 'mine' },
  ],
  ['postgres://', ALL, { host: 'other', port: 1, user: 'bob', password: 'his', database: 'theirs' }],
  ['postgresql://ada@/mine?host=/run/db', ALL, { host: '/run/db', user: 'ada', database: 'mine' }],
  ['postgresql://ada:a%20b@:6/mine?host=/run/db', ALL, { host: '/run/db', port: 6, password: 'a b' }],
  ['postgres://ada@%2Frun%2Fdb/mine', ALL, { host: '/run/db' }],
  ['postgres://ada:a@b c@db/mine', {}, { host: 'db', password: 'a@b c' }],
  [
    'postgres://[::1]:6/mine?user=ada@corp&password=100%',
    ALL,
    { host: '::1', user: 'ada@corp', password: '100%' },
  ],
  ['postgres://db:6/mine?user=ada@corp&sslmode=disable&options=a/b', {}, { host: 'db', user: 'ada@corp' }],
])('reads %s, before the variables', (url, variables, expected) => {
  expect(asPgReadsIt(url, variables)).toMatchObject(expected);
});

it.each([
  ['?sslmode=require', {}, {}],
  ['?sslmode=prefer', {}, {}],
  ['?sslmode=require', { PGSSLMODE: 'disable' }, {}],
  ['?sslrootcert=system', {}, {}],
  ['?ssl=true', { PGSSLMODE: 'no-verify' }, true],
  ['', { PGSSLMODE: 'require' }, {}],
  ['', { PGSSLROOTCERT: 'unread' }, false],
])('checks no less than pg does for "%s" and %j', (query, variables, ssl) => {
  expect(asPgReadsIt(`postgres://db/mine${query}`, variables).ssl).toEqual(ssl);
});

it.each(['a#b', '12#b', '#b', 'a%b', '100%', '%ff', 'a/b', '12/b', 'a?b', '12?b'])(
  'refuses the raw password %s',
  (password) => {
    expect(completePostgresUrl(`postgres://ada:${password}@db/mine`, {})).toBeUndefined();
  },
);

it('names the server without the password', () => {
  expect(postgresAddress(completePostgresUrl('postgres://ada:secret@:6/mine?host=/run', {})!)).toBe(
    '/run:6/mine',
  );
});
