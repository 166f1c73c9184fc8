import { resolve } from 'node:path';
import ts from 'typescript';
import * as main from './index.js';
import * as kit from './kit.js';
import * as layer from './layer/index.js';
import * as testing from './testing/index.js';

const ENTRIES = {
  main: './index.js',
  kit: './kit.js',
  layer: './layer/index.js',
  testing: './testing/index.js',
} as const;
const PROGRAM = resolve('src/host-program.ts');

let source = '';
/** What an editor asks about a host's file. Packages are left unread, as they have no bearing on the answers. */
const editor = ts.createLanguageService({
  getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, noLib: true, types: [] }),
  getCurrentDirectory: () => process.cwd(),
  getDefaultLibFileName: () => '',
  getScriptFileNames: () => [PROGRAM],
  getScriptVersion: (path) => (resolve(path) === PROGRAM ? source : ''),
  getScriptSnapshot: (path) =>
    ts.ScriptSnapshot.fromString(resolve(path) === PROGRAM ? source : (ts.sys.readFile(path) ?? '')),
  fileExists: (path) => !path.includes('node_modules', process.cwd().length) && ts.sys.fileExists(path),
  readFile: (path) => ts.sys.readFile(path),
});

/** The names that an editor strikes through in this text, each with the tag that it links to. */
function struckThrough(text: string): [name: string, tag: string][] {
  source = text;
  return editor
    .getSuggestionDiagnostics(PROGRAM)
    .filter(({ reportsDeprecated }) => reportsDeprecated)
    .map(({ start, length, relatedInformation }) => {
      const tag = relatedInformation![0]!;
      return [text.slice(start, start + length), tag.file!.text.slice(tag.start, tag.start! + tag.length!)];
    });
}

/** The values and the types that an entry exports. */
function namesOf(entry: string): { stable: string[]; deprecated: Map<string, string> } {
  source = `export * from '${entry}';`;
  const program = editor.getProgram()!;
  const checker = program.getTypeChecker();
  const names = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(PROGRAM)!)!)
    .map(({ name }) => name)
    .sort();
  const deprecated = new Map(struckThrough(`import { ${names.join(', ')} } from '${entry}';`));
  return { stable: names.filter((name) => !deprecated.has(name)), deprecated };
}

it('exports what has been promised: a name may be added to the snapshot, and never taken out', () => {
  const names = Object.entries({ main, kit, layer, testing }).map(([entry, exports]) => [
    entry,
    Object.keys(exports).sort(),
  ]);
  expect(Object.fromEntries(names)).toMatchSnapshot();
});

it('has an editor strike through every name of the root but those on its short list', () => {
  const { stable, deprecated } = namesOf(ENTRIES.main);
  expect({ stable, deprecated: [...deprecated.keys()] }).toMatchSnapshot();
  expect([...deprecated].filter(([, tag]) => !/^@deprecated \S.+\.\s*$/.test(tag))).toEqual([]);
});

it.each([ENTRIES.kit, ENTRIES.layer, ENTRIES.testing])('deprecates nothing in %s', (entry) => {
  const { stable, deprecated } = namesOf(entry);
  expect(stable).not.toEqual([]);
  expect([...deprecated.keys()]).toEqual([]);
});

it('strikes a name through where it is imported and called, unless it comes from the kit', () => {
  const use = (entry: string) => struckThrough(`import { unwrap } from '${entry}'; unwrap;`);
  const struck = ['unwrap', expect.stringContaining('Import it from `strata-server/kit`.')];
  expect(use(ENTRIES.main)).toEqual([struck, struck]);
  expect(use(ENTRIES.kit)).toEqual([]);
});

it('gives the very same class, token or function from the root as from the kit', () => {
  const root = new Map(Object.entries(main));
  expect(Object.entries(kit).filter(([name, value]) => root.has(name) && root.get(name) !== value)).toEqual(
    [],
  );
});
