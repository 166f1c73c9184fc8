import type { AddressInfo } from 'node:net';
import { setFlagsFromString } from 'node:v8';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { ResultAsync } from 'neverthrow';
import { StrataModule } from '../app.module.js';
import { randomPassword } from '../features/users/password-hasher.js';
import { RegistrationService } from '../features/users/registration.service.js';
import { CONFIG, type Config } from '../platform/config/config.js';
import { describeDatabase } from '../platform/config/database-url.js';
import { LIVE_SETTINGS } from '../platform/config/live-settings.js';
import { reloadOnHangup } from '../platform/config/reload-on-hangup.js';
import { LOGGER } from '../platform/observability/logger.js';
import {
  errorCode,
  errorMessage,
  startupError,
  type StartupError,
} from '../platform/results/startup-error.js';
import { PostgresStore } from '../platform/database/sql/postgres-store.js';
import { STORE } from '../platform/database/store.js';
import { timeoutOptions, TIMEOUTS } from '../platform/http/timeouts.js';
import type { CommandResult } from './command.js';
import { QUIET, withApp } from './with-app.js';

/** Container runtimes kill a process ten seconds after SIGTERM. */
const EXIT_DEADLINE_MS = 9500;

export function serve(): CommandResult {
  // Under load, V8 would let the heap reach four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=30');
  const adapter = new FastifyAdapter(timeoutOptions(TIMEOUTS));
  return withApp(
    NestFactory.create<NestFastifyApplication>(StrataModule.forRoot(), adapter, QUIET),
    (app) => {
      // Until here a signal ends the process at once, and a migration under way is rolled back.
      const stopped = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
      void stopped.then(exitAtDeadline);
      reloadOnHangup(app.get(LIVE_SETTINGS), app.get(LOGGER));
      return ready(app).map(() => stopped);
    },
  );
}

/** Ends the process if the shutdown takes too long. Uncommitted work rolls back, as after a crash. */
function exitAtDeadline(): void {
  setTimeout(() => {
    console.error('strata: Shutting down took too long, so work under way was cut off.');
    process.exit(1);
  }, EXIT_DEADLINE_MS).unref();
}

function ready(app: NestFastifyApplication): CommandResult {
  const config = app.get(CONFIG);
  const password = config.adminPassword ?? randomPassword();
  const store = app.get(STORE);
  if (store instanceof PostgresStore && store.warning) app.get(LOGGER).warn({}, store.warning);
  // The admin is created last, so that a failed start can't lose a password that is shown only once.
  return listen(app, config).andThen((address) =>
    app
      .get(RegistrationService)
      .ensureAdmin(password)
      .map((created) => console.log(banner(address, config, created ? password : undefined))),
  );
}

function listen(app: NestFastifyApplication, { host, port }: Config): ResultAsync<string, StartupError> {
  return ResultAsync.fromPromise(app.listen(port, host), (error) =>
    startupError(
      errorCode(error) === 'EADDRINUSE'
        ? `Port ${port} on ${host} is taken. Stop what uses it, or set PORT to another.`
        : `Cannot listen on HOST ${host} and PORT ${port}: ${errorMessage(error)}`,
    ),
  ).map(() => {
    const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
    return `http://${name}:${(app.getHttpServer().address() as AddressInfo).port}`;
  });
}

function banner(address: string, config: Config, newAdminPassword: string | undefined): string {
  const admin =
    newAdminPassword === undefined
      ? 'if its password is lost, run: strata reset-password admin'
      : config.adminPassword === undefined
        ? `sign in as "admin" with the password ${newAdminPassword} (shown only this once)`
        : 'sign in as "admin" with STRATA_ADMIN_PASSWORD';
  return [
    'Strata is ready.',
    `  Web app     ${config.publicUrl ?? address}/`,
    `  Playground  ${config.publicUrl ?? address}/graphql`,
    ...(config.publicUrl === undefined ? [] : [`  Listening   ${address}/`]),
    `  Store       ${describeDatabase(config.database)}`,
    "  Sign in     create an account in the web app, or run the playground's SignUp tab",
    `  Admin       ${admin}`,
  ].join('\n');
}
