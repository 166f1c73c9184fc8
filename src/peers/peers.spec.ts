import { readFileSync } from 'node:fs';
import { ModuleRef, ModulesContainer } from '@nestjs/core';
import { GraphQLSchemaBuilderModule, GraphQLSchemaFactory } from '@nestjs/graphql';
import { Test } from '@nestjs/testing';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { stackOf } from './express-stack.js';
import { modulesIn } from './nest-container.js';
import { checkNestMetadata } from './nest-metadata.js';
import { withoutOrphans } from './nest-orphaned-types.js';
import { socketOf } from './pg-socket.js';
import { requirePrivatePart } from './private-part.js';
import { postgresPoolOf, sqliteDatabaseOf } from './typeorm-drivers.js';
import { joinTransaction } from './typeorm-transaction.js';

function refusal(peer: string, part: string): string {
  const { version } = JSON.parse(readFileSync(`node_modules/${peer}/package.json`, 'utf8'));
  return `Strata can't run with ${peer} ${version}, which no longer has ${part}.`;
}

const sqlite = () => new DataSource({ type: 'better-sqlite3', database: ':memory:' });

afterEach(() => jest.restoreAllMocks());

describe('a private part that is gone is named, with the installed version of its package', () => {
  it.each(['transactionDepth', 'isTransactionActive'])("for a query runner's %s", (member) => {
    const runner = sqlite().createQueryRunner();
    joinTransaction(runner)();
    Reflect.deleteProperty(runner, member);
    expect(() => joinTransaction(runner)).toThrow(refusal('typeorm', `QueryRunner.${member}`));
  });

  it("for the connections under TypeORM's drivers", async () => {
    const source = await sqlite().initialize();
    const database = sqliteDatabaseOf(source);
    Reflect.deleteProperty(source.driver, 'databaseConnection');
    database.close();
    expect(() => sqliteDatabaseOf(source)).toThrow(refusal('typeorm', 'driver.databaseConnection'));
    expect(() => postgresPoolOf(source)).toThrow(refusal('typeorm', 'driver.master'));
  });

  it("for pg's socket", () => {
    const client = new pg.Client();
    expect(socketOf(client).writableCorked).toBe(0);
    Reflect.deleteProperty(client, 'connection');
    expect(() => socketOf(client)).toThrow(refusal('pg', 'Client.connection.stream'));
  });

  it.each([{}, { router: { stack: [{}] } }])("for Express's stack, in %j", (express) => {
    expect(() => stackOf(express)).toThrow(refusal('express', 'app.router.stack'));
  });

  it.each(['imports', 'providers', 'exports', 'self:paramtypes'])("for Nest's metadata key %s", (gone) => {
    const { getMetadata } = Reflect;
    jest
      .spyOn(Reflect, 'getMetadata')
      .mockImplementation((key, target) => (key === gone ? undefined : getMetadata(key, target)));
    expect(checkNestMetadata).toThrow(refusal('@nestjs/common', `the metadata key ${gone}`));
  });

  it("for the records in Nest's container", async () => {
    const container = (await Test.createTestingModule({}).compile()).get(ModulesContainer);
    const first = modulesIn(container)[0]!;
    Reflect.deleteProperty(first.providers.get(ModuleRef)!, 'isAlias');
    expect(() => modulesIn(container)).toThrow(refusal('@nestjs/core', 'InstanceWrapper.isAlias'));
    Object.setPrototypeOf(first, null);
    expect(() => modulesIn(container)).toThrow(refusal('@nestjs/core', 'Module.providers'));
  });

  it("for Nest's factory of orphaned types", async () => {
    const module = await Test.createTestingModule({ imports: [GraphQLSchemaBuilderModule] }).compile();
    const factory = module.get(GraphQLSchemaFactory);
    await expect(withoutOrphans(factory, () => 'schema')).resolves.toBe('schema');
    Reflect.deleteProperty(factory, 'orphanedTypesFactory');
    await expect(withoutOrphans(factory, () => 'schema')).rejects.toThrow(
      refusal('@nestjs/graphql', 'GraphQLSchemaFactory.orphanedTypesFactory'),
    );
  });
});

it('still explains itself where the package cannot be found, as in a bundle', () => {
  expect(() => requirePrivatePart(false, 'bundled-peer', 'a part')).toThrow('bundled-peer (version unknown)');
});
