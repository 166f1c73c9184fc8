import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runStrata, startServer } from '../../support/processes.js';
import { emptyStore, scratchFolder } from '../../support/stores.js';

const EXPORT = 'query ($format: TodoFormat!, $listId: ID) { exportTodos(format: $format, listId: $listId) }';
const CSV = 'id,title,parent,list,colour\n2,=SUM(A1),1,Home,\n1,Paint,,Home,blue\n3,Same,,,\n4,Same,,,\n';

describe('the commands', () => {
  const file = join(scratchFolder(), 'todos.csv');
  writeFileSync(file, CSV);

  it('show how a file was understood, with no user and no database', async () => {
    const cwd = scratchFolder();
    const { stdout } = await runStrata(['import', file, '--dry-run', '--json'], { cwd });
    expect(JSON.parse(stdout).todos[0]).toMatchObject({ title: '=SUM(A1)', list: 'Home', parent: 1 });
    expect(readdirSync(cwd)).toEqual([]);
  });

  it('take columns, an encoding, and a file past the limits', async () => {
    const large = join(scratchFolder(), 'large.csv');
    writeFileSync(large, 'Wer,Was\nAda,Öl\n'.padEnd(200_020, 'a,b\n'), 'latin1');
    const flags = [
      'import',
      large,
      '--dry-run',
      '--column',
      'title=2',
      '--column',
      'list=1',
      '--header',
      '--encoding',
      'latin1',
    ];
    expect((await runStrata(flags)).stderr).toContain('--large');
    expect((await runStrata([...flags, '--large'])).stdout).toContain('Would import 50,003 todos from CSV');
  });

  it('import and export beside a running server', async () => {
    const env = { DATABASE_URL: await emptyStore('sqlite') };
    const server = await startServer(env);
    const ada = await server.anonymous.signUp('ada');
    expect(await runStrata(['import', file, '--user', 'ADA'], { env })).toMatchObject({
      status: 0,
      stdout: 'Imported 4 todos from CSV, and skipped 0.\n',
      stderr: expect.stringMatching(/^Line 3: /),
    });
    const { stdout } = await runStrata(['export', '--user', 'ada', '--format', 'todo-txt'], { env });
    expect(stdout).toBe(await ada.run(EXPORT, { format: 'TODO_TXT' }));
    await server.stop();
  });

  it.each([
    [['import', file], '--user'],
    [['import', 'missing.csv', '--dry-run'], 'Cannot read missing.csv'],
    [['import', file, '--dry-run', '--format', 'xls'], 'Choose from json, csv'],
    [['import', file, '--dry-run', '--format', 'json'], 'JSON'],
  ])('explain %j', async (commandLine, words) => {
    expect(await runStrata(commandLine)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });
});
