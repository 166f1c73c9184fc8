import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Command, InvalidArgumentError, Option } from 'commander';
import { LEVELS } from '../features/games/rules/strategies.js';
import {
  CHOSEN_FIELDS,
  type ColumnChoice,
  FORMAT_NAMES,
  WRITTEN_FORMATS,
} from '../features/todo-files/format.js';
import { finish } from './command.js';
import type { CopyFlags } from './copy.js';
import type { ExportFlags } from './export.js';
import type { ImportFlags } from './import.js';
import type { PlayFlags } from './play.js';

function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

/** Makes an option that takes one of a few names, in any case and with `-` for `_`. */
function choice(flags: string, description: string, names: readonly string[]): Option {
  const shown = names.map((name) => name.toLowerCase().replaceAll('_', '-')).join(', ');
  return new Option(flags, `${description}: ${shown}`).argParser((given) => {
    const name = given.toUpperCase().replaceAll('-', '_');
    if (!names.includes(name)) throw new InvalidArgumentError(`Choose from ${shown}.`);
    return name;
  });
}

function column(given: string, earlier: ColumnChoice | undefined): ColumnChoice {
  const [, name = '', value] = /^(\w+)=(.+)$/s.exec(given) ?? [];
  const field = CHOSEN_FIELDS.find((known) => known === name.toLowerCase());
  if (!field)
    throw new InvalidArgumentError(
      `Write it as title=What or due=2, for one of ${CHOSEN_FIELDS.join(', ')}.`,
    );
  return { ...earlier, [field]: value };
}

function wholeNumber(given: string): number {
  if (!/^-?\d{1,15}$/.test(given)) throw new InvalidArgumentError('Give a whole number.');
  return Number(given);
}

interface Commands {
  serve: typeof import('./serve.js');
  'reset-password': typeof import('./reset-password.js');
  import: typeof import('./import.js');
  export: typeof import('./export.js');
  backup: typeof import('./backup.js');
  restore: typeof import('./restore.js');
  copy: typeof import('./copy.js');
  play: typeof import('./play.js');
  graph: typeof import('./graph.js');
}

/** Node reads a command's few thousand modules a third faster through `require` than through `import`. */
function load<Name extends keyof Commands>(name: Name): Commands[Name] {
  return createRequire(import.meta.url)(`./${name}.js`) as Commands[Name];
}

/** Each command is loaded when it is asked for, so that `--help` doesn't wait for the server's code. */
export function createProgram(): Command {
  const program = new Command('strata')
    .description('To-do lists, accounts, times-table practice and tic-tac-toe over GraphQL.')
    .version(version())
    .showHelpAfterError('Run "strata --help" for the commands.');

  program
    .command('serve')
    .description('migrate the store and serve the API (the default)')
    .action(() => finish(load('serve').serve()));

  program
    .command('reset-password')
    .description("give an account a new random password, print it, and end the account's tokens")
    .argument('<alias>')
    .action((alias: string) => finish(load('reset-password').resetPassword(alias)));

  program
    .command('import')
    .description('add the todos of a file to an account')
    .argument('<file>')
    .option('--user <alias>', 'whose todos they become; a dry run needs none')
    .addOption(choice('--format <format>', 'detected when left out', FORMAT_NAMES))
    .option('--encoding <name>', 'such as windows-1251; detected when left out')
    .option(
      '--column <field=column>',
      `a table's column, by heading or number, for: ${CHOSEN_FIELDS.join(', ')}; may be repeated`,
      column,
    )
    .option('--header', "a table's first row names its columns; detected when left out")
    .option('--no-header', 'it is a todo')
    .option('--large', 'take up to 500 MiB, and any number of todos')
    .option('--dry-run', 'change nothing')
    .option('--json', 'print the report as JSON, on a dry run with the todos as they were understood')
    .action((file: string, flags: ImportFlags) => finish(load('import').importFile(file, flags)));

  program
    .command('export')
    .description("print an account's todos")
    .requiredOption('--user <alias>', 'whose todos')
    .addOption(choice('--format <format>', 'one of', WRITTEN_FORMATS).default('JSON', 'json'))
    .action((flags: ExportFlags) => finish(load('export').exportFile(flags)));

  program
    .command('backup')
    .description('copy the SQLite store to a new file; the server may be running')
    .argument('<file>')
    .action((file: string) => finish(load('backup').backup(file)));

  program
    .command('restore')
    .description('replace the SQLite store with a backup, and keep the old one; stop the server first')
    .argument('<file>')
    .action((file: string) => finish(load('restore').restore(file)));

  program
    .command('copy')
    .description('copy the store into an empty SQLite or PostgreSQL one; stop the server first')
    .requiredOption('--to <url>', 'the new store, written like DATABASE_URL')
    .action((flags: CopyFlags) => finish(load('copy').copy(flags)));

  program
    .command('play')
    .description('play tic-tac-toe against the computer')
    .addOption(choice('--level <level>', 'one of', LEVELS).default('TACTICAL', 'tactical'))
    .addOption(choice('--piece <piece>', 'x starts', ['X', 'O']).default('X', 'x'))
    .option('--seed <number>', "makes the computer's choices repeatable", wholeNumber)
    .action((flags: PlayFlags) => finish(load('play').play(flags)));

  program
    .command('graph')
    .description("print the application's dependency graph as Mermaid, without opening anything")
    .action(() => finish(load('graph').graph()));

  return program;
}
