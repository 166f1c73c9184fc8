import { readFileSync } from 'node:fs';
import { ApolloDriver, type ApolloDriverConfig } from '@nestjs/apollo';
import { ValidationPipe } from '@nestjs/common';
import { GraphQLModule } from '@nestjs/graphql';
import { Test } from '@nestjs/testing';
import { buildSchema } from 'graphql';
import { argon2Hasher } from '../../src/features/users/index.js';
import { FEATURES, HostSchema, PASSWORD_HASHER, StrataModule } from '../../src/index.js';
import { type Access, classTaughtBy, listOf, made, type Part } from '../../src/testing/access.js';
import {
  createTestingModule,
  GraphqlClient,
  type SignedInClient,
  type TestApp,
} from '../../src/testing/index.js';
import { codeOf, IN_MEMORY, serve } from '../support/app.js';
import { exportsOfFeatures } from '../support/features.js';
import { connect } from '../support/sockets.js';

const accesses = exportsOfFeatures<Access>('access').map(({ access }) => access!);
const BELONGINGS = Object.fromEntries(accesses.flatMap(({ belongings = {} }) => Object.entries(belongings)));

const schema = buildSchema(readFileSync('schema.gql', 'utf8'));
const rootOf = new Map(
  [schema.getQueryType()!, schema.getMutationType()!, schema.getSubscriptionType()!].flatMap((type) =>
    Object.keys(type.getFields()).map((name) => [name, type.name.toLowerCase()]),
  ),
);
const nameOf = (field: string) => /^\w+/.exec(field)![0];

/** Each row, with an outcome for every caller. `reading` and `writing` are API tokens of the owner's. */
const TABLE = accesses.flatMap(({ rows, openToApiTokens }) =>
  rows.map(([field, [nobody, another, owner, admin, parts]]) => {
    const closed = nobody === 'UNAUTHENTICATED' ? 'FORBIDDEN' : nobody;
    const writing = openToApiTokens ? owner : closed;
    const reading = rootOf.get(nameOf(field)) === 'mutation' ? closed : writing;
    const members = { invited: another, viewer: another, editor: another, former: another, ...parts };
    return [field, { nobody, another, owner, admin, ...members, reading, writing }] as const;
  }),
);

async function withPart(owner: SignedInClient, member: SignedInClient, part: Part) {
  if (part === 'pupil' || part === 'formerPupil') {
    const { id, joinCode } = await classTaughtBy(owner);
    await made(member, `joinPracticeClass(code: "${joinCode}")`);
    if (part === 'formerPupil') await member.run(`mutation { leavePracticeClass(id: "${id}") }`);
    return member;
  }
  const [id, role] = [await listOf(owner), part === 'viewer' ? 'VIEWER' : 'EDITOR'];
  await owner.run(
    `mutation { shareTodoList(id: "${id}", alias: "${member.user.alias}", role: ${role}) { id } }`,
  );
  if (part !== 'invited')
    await member.run(`mutation { answerInvitation(listId: "${id}", accept: true) { id } }`);
  if (part === 'former')
    await owner.run(`mutation { unshareTodoList(id: "${id}", userId: "${member.user.id}") }`);
  return member;
}

async function withApiToken(owner: SignedInClient, scope: string) {
  const { token } = await owner.run(`mutation { createApiToken(name: "T", scope: ${scope}) { token } }`);
  return new GraphqlClient(owner.url, token);
}

/** A subscription that is allowed says nothing until there is an event. */
async function send(client: GraphqlClient, operation: string) {
  if (!operation.startsWith('subscription')) return client.request(operation);
  return (await (await connect(client)).subscribe(operation)).replies()[0] ?? {};
}

function inHostSchema() {
  const graphql = GraphQLModule.forRootAsync<ApolloDriverConfig>({
    driver: ApolloDriver,
    inject: [HostSchema],
    useFactory: (strata: HostSchema) => ({
      autoSchemaFile: true,
      subscriptions: { 'graphql-ws': true },
      ...strata.options(),
    }),
  });
  const settings = { ...IN_MEMORY, STRATA_SIGNUPS_PER_HOUR: '10000' };
  return Test.createTestingModule({ imports: [StrataModule.forCore({ settings }), ...FEATURES, graphql] })
    .overrideProvider(PASSWORD_HASHER)
    .useValue(argon2Hasher({ memoryCost: 8, timeCost: 1 }));
}

/** It would empty, and then refuse, any input whose parameter is typed by a class. */
const STRICT = new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true, transform: true });

it('has a row for every operation in the schema', () => {
  expect([...new Set(TABLE.map(([field]) => nameOf(field)))].sort()).toEqual([...rootOf.keys()].sort());
});

describe.each([
  ["on Strata's endpoint", () => serve(createTestingModule())],
  [
    "under a host's ValidationPipe",
    () => serve(createTestingModule(), { prepare: (nest) => nest.useGlobalPipes(STRICT) }),
  ],
  ["in a host's schema, on the stock ApolloDriver", () => serve(inHostSchema())],
])('%s', (_, start) => {
  let app: TestApp;
  beforeAll(async () => (app = await start()));
  afterAll(() => app.close());

  it.each(TABLE)('%s', async (field, expected) => {
    const codes: Record<string, unknown> = {};
    for (const caller of Object.keys(expected)) {
      const owner = await app.signUp();
      let operation = `${rootOf.get(nameOf(field))!} { ${field} }`;
      for (const [placeholder, name] of field.matchAll(/\$(\w+)/g)) {
        operation = operation.replace(placeholder, await BELONGINGS[name!]!(owner));
      }
      const plain = {
        nobody: () => app.anonymous,
        another: () => app.signUp(),
        owner: () => owner,
        admin: () => app.admin(),
        reading: () => withApiToken(owner, 'READ_TODOS'),
        writing: () => withApiToken(owner, 'WRITE_TODOS'),
      }[caller];
      const client = plain ? await plain() : await withPart(owner, await app.signUp(), caller as Part);
      codes[caller] = await codeOf(send(client, operation));
    }
    expect(codes).toEqual(expected);
  });
});
