import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Person } from '../sharing/person.js';
import { startApp } from '../support/app.js';
import { Phone } from '../caldav/phone.js';
import { runProgram } from './program.js';

let cleanUp: () => void;
afterEach(() => cleanUp());

it('todoman and vdirsyncer keep in step with GraphQL', async () => {
  await using app = await startApp('memory');
  const ada = new Person(await app.signUp('ada'));
  const { origin, token } = await Phone.of(ada);
  const folder = mkdtempSync(join(tmpdir(), 'strata-todoman-'));
  cleanUp = () => rmSync(folder, { recursive: true });
  const env = {
    HOME: folder,
    VDIRSYNCER_CONFIG: join(folder, 'vdirsyncer'),
    TODOMAN_CONFIG: join(folder, 'todoman.py'),
  };
  writeFileSync(
    env.VDIRSYNCER_CONFIG,
    [
      '[general]',
      `status_path = "${folder}/status"`,
      '[pair tasks]',
      'a = "here"',
      'b = "strata"',
      'collections = ["from a", "from b"]',
      'metadata = ["displayname"]',
      '[storage here]',
      'type = "filesystem"',
      `path = "${folder}/lists"`,
      'fileext = ".ics"',
      '[storage strata]',
      'type = "caldav"',
      `url = "${origin}"`,
      'username = "ada"',
      `password = "${token}"`,
    ].join('\n'),
  );
  writeFileSync(
    env.TODOMAN_CONFIG,
    `path = "${folder}/lists/*"\ndate_format = "%Y-%m-%d"\ntime_format = "%H:%M"\ndefault_due = 0\n`,
  );
  const vdirsyncer = (command: string) => runProgram('vdirsyncer', [command], env);
  const todoman = (...commandLine: string[]) => runProgram('todoman', commandLine, env);
  const local = async (): Promise<any[]> =>
    JSON.parse(await todoman('--porcelain', 'list', '--status', 'ANY'));
  const idOf = async (title: string) => String((await local()).find(({ summary }) => summary === title).id);
  const expectBoth = async (...expected: string[]) => {
    await vdirsyncer('sync');
    await vdirsyncer('sync');
    const here = (await local()).map(
      ({ summary, completed, due }) =>
        `${summary} ${completed} ${due ? new Date(due * 1000).toISOString().slice(0, 10) : '-'}`,
    );
    const there = (await ada.all('title completed due { date }')).map(
      ({ title, completed, due }) => `${title} ${completed} ${due?.date ?? '-'}`,
    );
    expect([here.sort(), there.sort()]).toEqual([expected, expected]);
  };

  const listId = await ada.addList('Home');
  const bins = { listId, due: { date: '2040-01-02' }, recurrence: { rule: 'FREQ=WEEKLY' } };
  const [tea, old] = [await ada.add('Tea', { listId }), await ada.add('Old'), await ada.add('Bins', bins)];
  mkdirSync(join(folder, 'lists/garden'), { recursive: true });
  await vdirsyncer('discover');
  await vdirsyncer('metasync');
  expect((await ada.run('todoLists')).map(({ name }: any) => name)).toEqual(['Home', 'garden']);
  await todoman('new', '--list', 'garden', '--due', '2040-03-01', 'Грабли');
  await todoman('new', '--list', 'Home', 'Spare');
  await expectBoth(
    'Bins false 2040-01-02',
    'Old false -',
    'Spare false -',
    'Tea false -',
    'Грабли false 2040-03-01',
  );

  await todoman('edit', '--due', '2040-03-02', '--location', 'Shed', await idOf('Грабли'));
  await todoman('done', await idOf('Bins'));
  await todoman('delete', '--yes', await idOf('Spare'));
  await ada.run('updateTodo', { id: tea, input: { title: 'Coffee' } });
  await ada.run('completeTodo', { id: tea });
  await ada.add('New');
  await ada.run('deleteTodo', { id: old });
  const settled = [
    'Bins false 2040-01-09',
    'Bins true 2040-01-02',
    'Coffee true -',
    'New false -',
    'Грабли false 2040-03-02',
  ];
  await expectBoth(...settled);

  const rake = (await ada.all()).find(({ title }) => title === 'Грабли');
  await todoman('move', '--list', 'Home', await idOf('Грабли'));
  await runProgram('vdirsyncer', ['sync', '--force-delete'], env);
  await expectBoth(...settled);
  expect((await ada.get(rake.id)).list.id).toBe(listId);
  expect((await local()).find(({ summary }) => summary === 'Грабли')).toMatchObject({
    list: 'Home',
    location: 'Shed',
  });
});
