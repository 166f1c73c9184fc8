import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { it } from 'node:test';
import { Injectable, Module } from '@nestjs/common';
import { okAsync } from 'neverthrow';
import {
  Background,
  Callers,
  ChallengesModule,
  Departures,
  FeatureRoutes,
  FEATURES,
  Housekeeping,
  ImportService,
  Occupancy,
  pathOf,
  SetTables,
  TodoAccess,
  TodoMatcher,
  UserService,
  UsersModule,
  type BackgroundJob,
} from 'strata-server';
import { createTestingModule, GraphqlClient } from 'strata-server/testing';
import { start, valueOf } from './support.js';

/** A host's feature, which fills the registries in its constructor. */
@Injectable()
class Garden {
  readonly calls: string[] = [];
  readonly rounds = new EventEmitter();
  readonly job: BackgroundJob;

  constructor(
    departures: Departures,
    housekeeping: Housekeeping,
    background: Background,
    routes: FeatureRoutes,
    tables: SetTables,
  ) {
    departures.register((user) => okAsync(this.calls.push(`farewell to ${user}`)));
    departures.registerBequest({
      concerns: () => okAsync([]),
      carryOut: (user) => okAsync(this.calls.push(`bequest of ${user}`)),
    });
    housekeeping.register('weeds', () => okAsync(this.calls.push('weeds')));
    const batches = [2, 1];
    housekeeping.registerInBatches('leaves', 2, (limit) => {
      this.calls.push(`${limit} leaves`);
      return okAsync(batches.shift() ?? 0);
    });
    this.job = background.register('water', () => {
      this.rounds.emit('round');
      return okAsync(undefined);
    });
    routes.add(({ base }) => [
      {
        path: `${base}/garden/*`,
        methods: ['GET'],
        handle: ({ request }) => ({ status: 200, headers: {}, body: pathOf(request) }),
      },
    ]);
    tables.register(() => okAsync([7]));
  }
}

@Module({ imports: [UsersModule, ChallengesModule], providers: [Garden] })
class GardenModule {}

const startWithGarden = () => start(createTestingModule({ features: [...FEATURES, GardenModule] }));

await it("runs a host's sweeps at the start, and its bequest and farewell when a user is deleted", async () => {
  await using server = await startWithGarden();
  const { ada, nest } = server;
  const { calls } = nest.get(Garden);
  assert.deepEqual(calls.splice(0), ['weeds', '2 leaves', '2 leaves']);
  await nest.get(Housekeeping).sweepAll();
  assert.deepEqual(calls.splice(0), ['weeds', '2 leaves']);
  await valueOf(nest.get(UserService).remove(ada, ada.id));
  assert.deepEqual(calls, [`bequest of ${ada.id}`, `farewell to ${ada.id}`]);
});

await it("runs a host's background job when it is due or woken", async () => {
  await using server = await startWithGarden();
  const { job, rounds } = server.nest.get(Garden);
  const nextRound = () => once(rounds, 'round', { signal: AbortSignal.timeout(5000) });
  await assert.doesNotReject(Promise.all([nextRound(), valueOf(job.dueAt(0))]));
  const woken = nextRound();
  job.wake();
  await assert.doesNotReject(woken);
});

await it("serves a host's route, and asks from the tables that it sets", async () => {
  await using server = await startWithGarden();
  assert.equal(await (await fetch(new URL('/garden/roses?red', server.app.url))).text(), '/garden/roses');
  assert.deepEqual(await valueOf(server.nest.get(SetTables).of(server.ada.id)), [7]);
  const { valueA, valueB } = await server.adaClient.run('mutation { nextChallenge { valueA valueB } }');
  assert.ok(valueA === 7 || valueB === 7);
});

await it("hands tokens with a host's prefix to its authenticator", async () => {
  await using server = await start();
  const caller = { ...server.ada, tokenHash: 'key', expiresAt: Date.parse('2100-01-01') };
  server.nest
    .get(Callers)
    .register('key_', { authenticate: (token) => okAsync(token === 'key_right' ? caller : undefined) });
  const me = (token: string) => new GraphqlClient(server.app.url, token).run('{ me { alias } }');
  assert.deepEqual([await me('key_right'), await me('key_wrong')], [{ alias: 'ada' }, null]);
});

await it('tells a host of a new time zone, and of a list before it is removed', async () => {
  await using server = await start();
  const { ada, lists } = server;
  const heard: string[] = [];
  const users = server.nest.get(UserService);
  users.onNewZone(({ timeZone }) => okAsync(heard.push(timeZone)));
  lists.beforeRemoval((operation, list) => okAsync(heard.push(`${list.name} by ${operation.actor.id}`)));
  await valueOf(users.update(ada, ada.id, { timeZone: 'Asia/Tokyo' }));
  await valueOf(lists.remove(ada, (await valueOf(lists.create(ada, 'Home'))).id));
  assert.deepEqual(heard, ['Asia/Tokyo', `Home by ${ada.id}`]);
});

await it('matches the todos of a file with those that a user has', async () => {
  await using server = await start();
  const { ada, bob, nest } = server;
  const { file } = await valueOf(nest.get(ImportService).import(ada, Buffer.from('(A) Tea\n(B) Milk')));
  const fresh = [];
  for (const actor of [ada, bob]) {
    const reach = await valueOf(nest.get(TodoAccess).reachOf(actor));
    fresh.push((await valueOf(nest.get(TodoMatcher).match(reach, actor.id, file))).fresh.length);
  }
  assert.deepEqual(fresh, [0, 2]);
});

await it('counts what each holder occupies', () => {
  const occupancy = new Occupancy();
  const leave = occupancy.enter('ada');
  occupancy.enter('ada');
  leave();
  leave();
  assert.deepEqual([occupancy.of('ada'), occupancy.of('bob')], [1, 0]);
});
