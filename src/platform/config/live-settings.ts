import type { Result } from 'neverthrow';
import { z } from 'zod';
import type { StartupError } from '../results/startup-error.js';
import { parsedText } from '../text/validation.js';
import { token, type Reloadable } from '../../layer/index.js';
import type { Environment } from './environment.js';
import { choiceVariable, integerVariable, listItems, readVariables } from './variables.js';

/** Holds the settings that can change while the server runs. */
export interface Settings {
  readonly signUp: 'open' | 'closed';
  /** Lists the allowed origins. If it is undefined, any port of localhost is allowed. */
  readonly corsOrigins: readonly string[] | undefined;
  readonly requestsPerMinute: number;
  readonly failedSignIns: number;
  readonly signUpsPerHour: number;
  readonly quotaBytes: number;
  readonly historyDays: number;
}
export const SETTINGS = token<Settings>('Settings');

export type LiveSettings = Reloadable<Settings, StartupError>;
export const LIVE_SETTINGS = token<LiveSettings>('LiveSettings');

function parseOrigin(text: string): string | undefined {
  if (text === '*') return text;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isOrigin = url?.host && ['', '/'].includes(url.pathname) && !text.includes('*');
  return isOrigin ? `${url.protocol}//${url.host}` : undefined;
}

function parseOrigins(text: string): string[] | undefined {
  const origins = listItems(text).map(parseOrigin);
  return origins.every((origin) => origin !== undefined) ? origins : undefined;
}

const rate = integerVariable(1, 10 ** 12);

const variables = z.object({
  STRATA_SIGNUP: choiceVariable(['open', 'closed']).default('open'),
  STRATA_CORS_ORIGINS: parsedText(
    parseOrigins,
    'Must be origins such as https://example.com, separated by commas, or *.',
  ).optional(),
  STRATA_REQUESTS_PER_MINUTE: rate.default(6000),
  STRATA_FAILED_SIGNINS: rate.default(10),
  STRATA_SIGNUPS_PER_HOUR: rate.default(200),
  STRATA_QUOTA_MB: integerVariable(1, 10 ** 9).default(256),
  STRATA_HISTORY_DAYS: integerVariable(1, 36_500).default(90),
});

export function readSettings(environment: Environment): Result<Settings, StartupError> {
  return readVariables(variables, environment).map((values) => ({
    signUp: values.STRATA_SIGNUP,
    corsOrigins: values.STRATA_CORS_ORIGINS,
    requestsPerMinute: values.STRATA_REQUESTS_PER_MINUTE,
    failedSignIns: values.STRATA_FAILED_SIGNINS,
    signUpsPerHour: values.STRATA_SIGNUPS_PER_HOUR,
    quotaBytes: values.STRATA_QUOTA_MB * 1_000_000,
    historyDays: values.STRATA_HISTORY_DAYS,
  }));
}
