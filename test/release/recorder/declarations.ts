// Writes the program that compiles only while every name and public member of a release is still there.
//
//   npx tsx test/release/recorder/declarations.ts CHECKOUT > test/release/consumer/0.2.0/declarations.ts
//
// CHECKOUT is the release, installed and built. For each export, the program restates the released type without
// its private members, and assigns the present export to it. A result may gain kinds of error. The constructors of
// providers are left out, as Nest calls them and not a host.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { Restater } from './restater.js';

const ENTRIES = {
  root: ['strata-server', 'index'],
  layer: ['strata-server/layer', 'layer/index'],
  testing: ['strata-server/testing', 'testing/index'],
} as const;

const PREAMBLE = `
type AnyError<Type> = Type extends ResultAsync<infer Value, unknown> ? ResultAsync<Value, unknown>
  : Type extends Result<unknown, unknown> ? Result<Type extends Ok<infer Value, unknown> ? Value : never, unknown> : Type;
declare function a<Type>(): Type;
declare function is<Type>(value: Type): void;
declare function hasKeys<Type>(...keys: (keyof Type)[]): void;`;

const [checkout] = process.argv.slice(2);
assert.ok(checkout, 'Give the checkout of the release.');
const dist = resolve(checkout, 'dist');
const program = ts.createProgram(
  Object.values(ENTRIES).map(([, path]) => `${dist}/${path}.d.ts`),
  { module: ts.ModuleKind.NodeNext, strict: true, skipLibCheck: true },
);
const checker = program.getTypeChecker();

interface Export {
  readonly path: string;
  readonly symbol: ts.Symbol;
  readonly value: any;
}

function exportsOf(module: ts.Symbol, prefix: string, values: any): Export[] {
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const [path, value] = [`${prefix}.${exported.name}`, values[exported.name]];
    return symbol.declarations!.some(ts.isSourceFile)
      ? exportsOf(symbol, path, value)
      : [{ path, symbol, value }];
  });
}

const all: Export[] = [];
for (const [name, [, path]] of Object.entries(ENTRIES)) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(`${dist}/${path}.d.ts`)!)!;
  all.push(...exportsOf(module, name, await import(pathToFileURL(`${dist}/${path}.js`).href)));
}
const restater = new Restater(checker, dist, new Map(all.map(({ symbol, path }) => [symbol, path])));

function checksOfValue({ path, symbol, value }: Export): string[] {
  if (value === undefined) return [];
  const declaration = symbol.valueDeclaration!;
  if (ts.isFunctionDeclaration(declaration)) {
    const overloads = symbol.declarations!.filter(ts.isFunctionDeclaration);
    return [`is<{ ${overloads.map((one) => restater.signature(one)).join('; ')} }>(${path});`];
  }
  if (ts.isVariableDeclaration(declaration)) {
    const type = declaration.type ? restater.text(declaration.type) : typeof value;
    return [`is<${type}>(${path});`];
  }
  assert.ok(ts.isClassDeclaration(declaration), path);
  const isProvider = Reflect.hasOwnMetadata('design:paramtypes', value);
  return [`is<{ ${restater.staticMembers(declaration, path, !isProvider)} }>(${path});`];
}

function checksOfType({ path, symbol }: Export): string[] {
  const declaration = symbol.declarations!.find(
    (one) => ts.isClassDeclaration(one) || ts.isInterfaceDeclaration(one) || ts.isTypeAliasDeclaration(one),
  );
  if (!declaration) return [];
  const present = path + restater.typeArguments(declaration);
  const checks: string[] = [];
  if (ts.isTypeAliasDeclaration(declaration)) {
    // A brand cannot be restated, and a union may gain members.
    const isGeneric = declaration.typeParameters && !ts.isTypeLiteralNode(declaration.type);
    const released = isGeneric ? present : restater.text(declaration.type);
    checks.push(`is<${present}>(a<${released}>());`);
    const isUnion = checker.getDeclaredTypeOfSymbol(symbol).isUnion();
    if (!isGeneric && !isUnion) checks.push(`is<${released}>(a<${present}>());`);
  } else {
    const { forCallers, forImplementers, optionalKeys, hasMethods } = restater.shape(declaration);
    checks.push(`is<${forCallers}>(a<${present}>());`);
    if (optionalKeys.length > 0) checks.push(`hasKeys<${present}>(${optionalKeys.join(', ')});`);
    // A host implements the interfaces that have methods, such as the repositories.
    if (ts.isInterfaceDeclaration(declaration) && hasMethods)
      checks.push(`is<${present}>(a<${forImplementers}>());`);
  }
  const parameters = restater.typeParameters(declaration);
  return parameters ? [`(${parameters}() => { ${checks.join(' ')} });`] : checks;
}

const checks = all.flatMap((one) => [...checksOfValue(one), ...checksOfType(one)]);
console.log(
  [
    '/* eslint-disable */',
    '// Written by test/release/recorder/declarations.ts from the release. It is compiled, and never run.',
    "import type { Ok, Result, ResultAsync } from 'neverthrow';",
    ...Object.entries(ENTRIES).map(([name, [entry]]) => `import * as ${name} from '${entry}';`),
    PREAMBLE,
    ...checks,
    ...restater.unexported,
  ].join('\n'),
);
