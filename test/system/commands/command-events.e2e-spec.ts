import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import Database from 'better-sqlite3';
import { errAsync, okAsync } from 'neverthrow';
import { EVENT_BUS, GAP, UNIT_OF_WORK, type UnitOfWork } from '../../../src/kit.js';
import { KEPT_EVENTS } from '../../../src/platform/events/sqlite-outbox.js';
import { MemoryStore } from '../../../src/platform/database/memory/memory-store.js';
import { value } from '../../../src/testing/contracts/contract.js';
import { createTestingModule } from '../../../src/testing/index.js';
import { compiled, startApp } from '../../support/app.js';
import { eventually, runStrata, startServer } from '../../support/processes.js';
import { connect } from '../../support/sockets.js';
import { emptyStore, scratchFolder } from '../../support/stores.js';

const CHANGES = 'subscription { todoChanged { kind todo { title } } }';
const CREATE = 'mutation { createTodo(input: { title: "Own" }) { id } }';

function eventsStoredIn(url: string) {
  const database = new Database(url.replace('sqlite:', ''), { readonly: true });
  const hasTable = database.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'strata_events'").get();
  const count = hasTable ? database.prepare('SELECT COUNT(*) FROM strata_events').pluck().get() : 0;
  database.close();
  return count;
}

describe('a running server on SQLite', () => {
  let env: { DATABASE_URL: string };
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => (server = await startServer((env = { DATABASE_URL: await emptyStore('sqlite') }))));
  afterAll(() => server.stop());

  it("tells of an import by the command to that user's subscribers alone, and stores no event of its own", async () => {
    const [ada, bob] = [await server.anonymous.signUp('ada'), await server.anonymous.signUp('bob')];
    const adas = await (await connect(ada)).subscribe(CHANGES);
    const bobs = await (await connect(bob)).subscribe(CHANGES);
    const file = join(scratchFolder(), 'todos.csv');
    writeFileSync(file, 'title\nTea\n');

    expect(await runStrata(['import', file, '--user', 'ada'], { env })).toMatchObject({ status: 0 });
    expect(await adas.event()).toEqual({ kind: 'RESET', todo: null });
    await bob.run(CREATE);
    expect(await bobs.event()).toEqual({ kind: 'CREATED', todo: { title: 'Own' } });
    expect(eventsStoredIn(env.DATABASE_URL)).toBe(1);
  });

  it('closes the sockets of a user whose password the command has reset', async () => {
    const { closed } = await connect(await server.anonymous.signUp('cat'));
    let code: number | undefined;
    void closed.then((closing) => (code = closing.code));
    await runStrata(['reset-password', 'cat'], { env });
    expect(await eventually(() => code)).toBe(4403);
  });

  it('tells of what a script on AppLayer writes', async () => {
    const dan = await server.anonymous.signUp('dan');
    const changes = await (await connect(dan)).subscribe(CHANGES);
    const script = `
      import { AppLayer, TodoService } from '${pathToFileURL(resolve('dist/index.js')).href}';
      const runtime = (await AppLayer.build())._unsafeUnwrap();
      const actor = { id: '${dan.user.id}', role: 'MEMBER', timeZone: 'UTC' };
      (await runtime.get(TodoService).create(actor, { title: 'Scripted' }))._unsafeUnwrap();
      await runtime.close();`;
    await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script], {
      env,
      cwd: scratchFolder(),
    });
    expect(await changes.event()).toEqual({ kind: 'CREATED', todo: { title: 'Scripted' } });
  });
});

describe('an application without HTTP on SQLite', () => {
  async function besideServer(unitOfWork?: UnitOfWork) {
    const settings = { DATABASE_URL: await emptyStore('sqlite') };
    const builder = createTestingModule({ settings });
    const command = await compiled(
      unitOfWork ? builder.overrideProvider(UNIT_OF_WORK).useValue(unitOfWork) : builder,
    );
    const [bus, units] = [command.get(EVENT_BUS), command.get(UNIT_OF_WORK)];
    await value(bus.publish('topic', 'before the server started'));
    await eventually(() => eventsStoredIn(settings.DATABASE_URL));
    const server = await startApp('sqlite', { settings });
    const heard: unknown[] = [];
    server.get(EVENT_BUS).listen('topic', (message) => heard.push(message));
    const close = async () => {
      await Promise.all([server.close(), command.close()]);
    };
    return { bus, units, heard, url: settings.DATABASE_URL, [Symbol.asyncDispose]: close };
  }

  it.each([
    ["the store's", undefined],
    ['an overridden', new MemoryStore()],
  ])('passes on only what commits in %s unit of work', async (_, unitOfWork) => {
    await using both = await besideServer(unitOfWork);
    const { bus, units, heard } = both;
    const undone = await units.run('lock', () =>
      bus.publish('topic', 'undone').andThen(() => errAsync('no')),
    );
    await value(units.run('lock', () => bus.publish('topic', 'kept').andThen(() => okAsync())));
    await eventually(() => heard.length);
    expect([undone.isErr(), heard]).toEqual([true, ['kept']]);
  });

  it('keeps a bounded number of events, and a server that has missed some says so', async () => {
    await using both = await besideServer();
    const { bus, units, heard, url } = both;
    const publishAll = async () => {
      for (let index = 0; index <= KEPT_EVENTS; index += 1) await value(bus.publish('topic', index));
    };
    await value(units.run('lock', () => okAsync().map(publishAll)));
    await eventually(() => heard.at(-1) === KEPT_EVENTS);
    expect([heard.slice(0, 2), heard.length, eventsStoredIn(url)]).toEqual([
      [GAP, 1],
      KEPT_EVENTS + 1,
      KEPT_EVENTS,
    ]);
  });
});
