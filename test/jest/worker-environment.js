import 'reflect-metadata';
import { AsyncLocalStorage } from 'node:async_hooks';
import { ModernFakeTimers } from '@jest/fake-timers';
import { ModuleMocker } from 'jest-mock';
import { forgetDecoratedClasses, WORKER_CONTEXT } from './shared-packages.js';

/** Gives a function that puts the object's own properties back as they are now. */
function remember(object) {
  const before = Object.getOwnPropertyDescriptors(object);
  return () => {
    for (const key of Reflect.ownKeys(object)) if (!(key in before)) Reflect.deleteProperty(object, key);
    for (const key of Reflect.ownKeys(before)) Reflect.defineProperty(object, key, before[key]);
  };
}

/**
 * Gives a function that disables every AsyncLocalStorage used from now on. Before Node 24, each enabled one
 * makes every promise slower. Strata's stores disable theirs, but jest-circus leaves one on for each spec.
 */
function watchAsyncStorages() {
  const { run } = AsyncLocalStorage.prototype;
  const used = new Set();
  AsyncLocalStorage.prototype.run = function (...values) {
    used.add(this);
    return run.apply(this, values);
  };
  return () => {
    AsyncLocalStorage.prototype.run = run;
    for (const storage of used) storage.disable();
  };
}

/**
 * Runs a spec in the worker's own realm, where the shared packages are. In a sandbox, its `String`, `Error` and
 * `Promise` would not be theirs. The globals and the environment's variables are put back after each spec.
 */
export class WorkerEnvironment {
  global = globalThis;
  moduleMocker = new ModuleMocker(globalThis);
  fakeTimers = null;

  constructor({ projectConfig }) {
    const { exit } = process;
    this.restorers = [
      remember(globalThis),
      remember(process.env),
      watchAsyncStorages(),
      () => (process.exit = exit),
    ];
    this.fakeTimersModern = new ModernFakeTimers({ config: projectConfig, global: globalThis });
    Object.assign(globalThis, projectConfig.globals);
  }

  getVmContext() {
    return WORKER_CONTEXT;
  }

  exportConditions() {
    return ['node', 'node-addons'];
  }

  async setup() {}

  async teardown() {
    this.fakeTimersModern.dispose();
    forgetDecoratedClasses();
    for (const restore of this.restorers) restore();
  }
}
