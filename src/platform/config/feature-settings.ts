import type { Provider } from '@nestjs/common';
import type { z } from 'zod';
import { Layer, type Token } from '../../layer/index.js';
import { ENVIRONMENT } from './environment.js';
import { readVariables } from './variables.js';

/**
 * Provides a feature's own settings, read once. A bad one stops the start with a message that names it.
 * @example providers: [...provideSettings(NOTE_SETTINGS, z.object({ NOTES_THEME: z.string().optional() }))]
 */
export function provideSettings<Settings>(key: Token<Settings>, variables: z.ZodType<Settings>): Provider[] {
  return Layer.fromFactory(
    key,
    [ENVIRONMENT],
    (environment) => readVariables(variables, environment) as never,
  ).toProviders();
}
