const PLATFORM = '^src/platform/';
const FEATURES = '^src/features/';
const PEERS = '^src/peers/';
const TESTING = '^src/.*testing/';
const INDEXES = '^src/features/[^/]+/index\\.ts$';
const CALENDAR = '^src/calendar/';
const ICALENDAR = '^src/icalendar/';
const TODOS = `${FEATURES}todos/`;
const COMPAT = '^src/compat/';
const SPECS = '\\.spec\\.ts$';

/** Files with one of these role suffixes, as in `todo.resolver.ts`. */
const roles = (...names) => `\\.(${names.join('|')})\\.ts$`;
const packages = (...names) => `(^|/)node_modules/(${names.join('|')})/`;

const rules = [
  {
    name: 'no-cycles',
    comment: 'Imports point one way, type-only imports included.',
    from: {},
    to: { circular: true },
  },
  {
    name: 'no-unresolved-imports',
    comment: 'An import that cannot be resolved would slip past every other rule.',
    from: {},
    to: { couldNotResolve: true },
  },
  {
    name: 'layer-stands-alone',
    comment: 'Tokens and layers know only Node, Nest and neverthrow.',
    from: { path: '^src/layer/', pathNot: SPECS },
    to: {
      pathNot: [
        '^src/layer/',
        `${PEERS}nest-(container|metadata)`,
        packages('@nestjs/common', '@nestjs/core', 'neverthrow'),
      ],
      dependencyTypesNot: ['core'],
    },
  },
  {
    name: 'platform-knows-no-feature',
    comment: 'Features build on the platform, never the reverse.',
    from: { path: PLATFORM, pathNot: SPECS },
    to: { path: '^src/', pathNot: [PLATFORM, PEERS, '^src/layer/', COMPAT] },
  },
  {
    name: 'peers-know-only-their-package',
    comment: 'Each of these files wraps a private part of another package, and nothing of Strata.',
    from: { path: PEERS, pathNot: SPECS },
    to: { path: '^src/', pathNot: PEERS },
  },
  {
    name: 'features-know-no-application',
    comment: "A feature reads the same in Strata and in a host's application.",
    from: { path: FEATURES, pathNot: [SPECS, TESTING] },
    to: { path: '^src/', pathNot: [FEATURES, PLATFORM, CALENDAR, ICALENDAR, '^src/layer/', COMPAT] },
  },
  {
    name: 'features-meet-at-their-index',
    comment: "TodosModule is the one exception: it serves quick add, which imports todos' index.",
    from: { path: `${FEATURES}([^/]+)/`, pathNot: [SPECS, TESTING] },
    to: { path: FEATURES, pathNot: [`${FEATURES}$1/`, INDEXES, `${TODOS}todos\\.module\\.ts$`] },
  },
  {
    name: 'todos-know-nothing-on-top-of-them',
    comment: 'Sharing, reminders and the rest reach todos through hooks.',
    from: { path: TODOS, pathNot: [SPECS, TESTING, roles('module')] },
    to: { path: FEATURES, pathNot: [TODOS, `${FEATURES}users/`] },
  },
  {
    name: 'one-write-path',
    comment:
      'Only a TodoTransaction writes todos and lists. All other code injects TODO_READS or LIST_READS.',
    from: {
      pathNot: [
        SPECS,
        TESTING,
        COMPAT,
        '^src/index\\.ts$',
        `${TODOS}(ports/|storage/|todos\\.module\\.ts$|write/(todo-transactions|change-writer|write-rows)\\.ts$)`,
      ],
    },
    to: { path: `${TODOS}ports/(todo-store|todo\\.repository|todo-list\\.repository)\\.ts$` },
  },
  {
    name: 'calendar-knows-no-todo',
    comment: 'Dates, zones, rules and phrases are pure.',
    from: { path: CALENDAR, pathNot: SPECS },
    to: { path: '^src/', pathNot: [CALENDAR, `${PLATFORM}(time|text)/`] },
  },
  {
    name: 'icalendar-knows-no-feature',
    comment: 'The iCalendar format is pure, so that files and CalDAV can share it.',
    from: { path: ICALENDAR, pathNot: SPECS },
    to: { path: '^src/', pathNot: [ICALENDAR, CALENDAR, `${PLATFORM}(time|text)/`] },
  },
  {
    name: 'compat-is-for-released-programs',
    comment: 'Only the root entry, and a module that wires in an adapter, may import what is kept for them.',
    from: {
      pathNot: [
        COMPAT,
        '^src/index\\.ts$',
        roles('module'),
        '^src/testing/(testing-module|todo-providers)\\.ts$',
      ],
    },
    to: { path: COMPAT },
  },
  {
    name: 'entries-are-for-hosts',
    comment: 'Strata imports its own parts directly, so the public lists hold only what hosts need.',
    from: { path: '^src/', pathNot: [SPECS, COMPAT, '^src/index\\.ts$'] },
    to: { path: '^src/(index|kit)\\.ts$' },
  },
  {
    name: 'features-have-one-shape',
    comment:
      'Resolvers and GraphQL types go in api, and entities and implementations of repositories in storage.',
    from: {},
    to: {
      path: `${FEATURES}.*${roles('resolver', 'types', 'entity', 'sql-repository', 'memory-repository')}`,
      pathNot: [
        `/api/[^/]+${roles('resolver', 'types')}`,
        `/storage/[^/]+${roles('entity', 'sql-repository', 'memory-repository')}`,
      ],
    },
  },
  {
    name: 'domain-knows-no-graphql-or-typeorm',
    comment: 'Services, repository interfaces and rules work with any transport and any store.',
    from: {
      path: [FEATURES, '^src/terminal/'],
      pathNot: [SPECS, INDEXES, `${FEATURES}[^/]+/(api|storage)/`],
    },
    to: { path: [`${PLATFORM}(graphql|database/sql)/`, packages('graphql', '@nestjs/graphql', 'typeorm')] },
  },
  {
    name: 'only-modules-choose-implementations',
    comment: 'Everything else depends on an interface and its token.',
    from: { pathNot: [SPECS, INDEXES, COMPAT, roles('module'), '^src/testing/todo-providers\\.ts$'] },
    to: { path: `^src/.*${roles('sql-repository', 'memory-repository', 'resolver')}` },
  },
  {
    name: 'resolvers-go-through-services',
    comment: 'The service decides what the acting user may do.',
    from: { path: roles('resolver') },
    to: { path: `^src/.*${roles('repository')}` },
  },
  {
    name: 'testing-is-for-tests',
    comment: 'Test doubles stay out of the running server.',
    from: { pathNot: [SPECS, TESTING] },
    to: { path: TESTING },
  },
  {
    name: 'no-development-dependencies',
    comment: 'They are missing where the package is installed. One that is also a peer dependency is not.',
    from: { path: '^src/', pathNot: SPECS },
    to: { dependencyTypes: ['npm-dev'], dependencyTypesNot: ['npm', 'npm-peer'] },
  },
];

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
