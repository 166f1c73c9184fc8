import proxyAddress from '@fastify/proxy-addr';
import type { Result } from 'neverthrow';
import { z } from 'zod';
import { LOG_LEVELS, type LogLevel } from '../observability/logger.js';
import type { StartupError } from '../results/startup-error.js';
import { parsedText, text } from '../text/validation.js';
import { token } from '../../layer/index.js';
import { databaseUrlAdvice, parseDatabaseUrl, type DatabaseLocation } from './database-url.js';
import type { Environment, Variables } from './environment.js';
import { parsePublicUrl } from './public-url.js';
import { choiceVariable, integerVariable, listItems, readVariables } from './variables.js';

/** Holds the settings that are fixed from start to shutdown. */
export interface Config {
  readonly host: string;
  readonly port: number;
  /** People reach the server at this address, which has no closing slash. */
  readonly publicUrl: string | undefined;
  readonly database: DatabaseLocation;
  readonly adminPassword: string | undefined;
  readonly logLevel: LogLevel;
  readonly trustedProxies: readonly string[];
  /** Guards `/metrics`. Without a token, no metrics are collected. */
  readonly metricsToken: string | undefined;
}
export const CONFIG = token<Config>('Config');

const databaseUrl = z
  .string()
  .refine((url) => parseDatabaseUrl(url), { error: ({ input }) => databaseUrlAdvice(input) });

function parseProxies(text: string): string[] | undefined {
  try {
    proxyAddress.compile(listItems(text));
    return listItems(text);
  } catch {
    return undefined;
  }
}

/** The object is loose so that libpq's variables, such as PGPASSWORD, pass through to the URL. */
const variables = z.looseObject({
  HOST: z.string().trim().default('127.0.0.1'),
  PORT: integerVariable(0, 65_535).default(4000),
  DATABASE_URL: databaseUrl.prefault('sqlite:data/strata.db'),
  STRATA_PUBLIC_URL: parsedText(
    parsePublicUrl,
    'Must be an address such as https://example.com/todo, with only letters, digits and - . _ ~ in its path.',
  ).optional(),
  STRATA_ADMIN_PASSWORD: text(8, 1024).optional(),
  STRATA_LOG_LEVEL: choiceVariable(LOG_LEVELS).default('info'),
  STRATA_TRUSTED_PROXIES: parsedText(
    parseProxies,
    'Must be addresses or CIDR ranges, separated by commas.',
  ).default([]),
  STRATA_METRICS_TOKEN: z
    .string()
    .regex(/^\S{16,}$/, { error: 'Must be 16 characters or more, without spaces.' })
    .optional(),
});

function libpqVariables(values: Record<string, unknown>): Variables {
  return Object.fromEntries(
    Object.entries(values)
      .filter(([name]) => name.startsWith('PG'))
      .map(([name, value]) => [name, String(value)]),
  );
}

export function readConfig(environment: Environment): Result<Config, StartupError> {
  return readVariables(variables, environment).map((values) => ({
    host: values.HOST,
    port: values.PORT,
    publicUrl: values.STRATA_PUBLIC_URL,
    database: parseDatabaseUrl(values.DATABASE_URL, libpqVariables(values)) as DatabaseLocation,
    adminPassword: values.STRATA_ADMIN_PASSWORD,
    logLevel: values.STRATA_LOG_LEVEL,
    trustedProxies: values.STRATA_TRUSTED_PROXIES,
    metricsToken: values.STRATA_METRICS_TOKEN,
  }));
}
