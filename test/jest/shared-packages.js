// Lets the specs of one worker share the installed packages, which Jest would load afresh for every spec.
// Loading Nest, TypeORM and Apollo costs seconds, and that is more than most specs take.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import vm from 'node:vm';

/** Stands for the worker's own realm, for which Node has no context object. */
export const WORKER_CONTEXT = {};

const { compileFunction } = vm;
const compiled = new Map();
const packages = new Map();
const tables = new Set();

/** Finds a package as `import` would, so that Strata and Nest get the same copy of one that has two. */
function locate(name, importer) {
  try {
    const url = import.meta.resolve(name);
    return url.startsWith('file:') ? fileURLToPath(url) : url;
  } catch {
    // The legacy clients are installed in a folder of their own.
    return createRequire(importer).resolve(name);
  }
}

function loadPackage(name, importer) {
  if (!packages.has(name)) packages.set(name, createRequire(importer)(locate(name, importer)));
  return packages.get(name);
}

/** Our own files still come from Jest, so each spec gets new copies of them. */
function withSharedPackages(body, filename) {
  return function (module, exports, require, ...rest) {
    const load = (name) => (name.startsWith('.') ? require(name) : loadPackage(name, filename));
    return body.call(this, module, exports, load, ...rest);
  };
}

// Jest compiles every module with this function, and offers no other way to choose the realm.
vm.compileFunction = (code, parameters, options) => {
  if (options?.parsingContext !== WORKER_CONTEXT) return compileFunction(code, parameters, options);
  const { filename } = options;
  if (compiled.get(filename)?.code !== code) {
    const body = compileFunction(code, parameters, { filename });
    compiled.set(filename, {
      code,
      body: filename.includes('node_modules') ? body : withSharedPackages(body, filename),
    });
  }
  return compiled.get(filename).body;
};

/** Empties the tables in which Nest's decorators have noted the classes of the spec that has ended. */
export function forgetDecoratedClasses() {
  // The packages keep these tables even after the globals that name them have been removed.
  for (const name of ['GqlTypeMetadataStorage', 'GqlLazyMetadataStorageHost'])
    if (name in globalThis) tables.add(globalThis[name]);
  for (const table of tables) Object.assign(table, new table.constructor());
}
