import { cpSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run } from './commands.mjs';
import { excerpt } from './files.mjs';

const SOURCES = ['src', 'package.json', 'nest-cli.json', 'tsconfig.json', 'tsconfig.build.json'];

/** Runs the command that the docs give, in the folder of a feature, and looks into its compiled module. */
function checkGenerator(folder, feature, moduleFile, moduleName) {
  const command = excerpt('docs/contributing.md', /`(npx nest g service [^`]+)`/);
  run(folder, ...command.replace(/\S+\/NAME/, `${feature}/reminder`).split(' '));
  run(folder, 'npx', 'nest', 'build');
  const check = `
    import assert from 'node:assert/strict';
    import { ${moduleName} } from './dist/${feature}/${moduleFile}';
    import { ReminderService } from './dist/${feature}/reminder.service.js';
    assert.ok(Reflect.getMetadata('providers', ${moduleName}).includes(ReminderService), 'It is not registered.');
  `;
  run(folder, 'node', '--input-type=module', '--eval', check);
}

export function checkGeneratorInExample(folder) {
  checkGenerator(folder, 'notes', 'notes.module.js', 'NotesModule');
  run(folder, 'npm', 'test', '--', 'reminder');
}

export function checkGeneratorInStrata(folder) {
  for (const path of SOURCES) cpSync(path, join(folder, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  checkGenerator(folder, 'features/todos', 'todos.module.js', 'TodosModule');
}
