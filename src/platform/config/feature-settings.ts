import type { Provider } from '@nestjs/common';
import type { z } from 'zod';
import { LayerFailure, type Token } from '../../layer/index.js';
import { ENVIRONMENT, type Environment } from './environment.js';
import { readVariables } from './variables.js';

/**
 * Provides a feature's own settings, read once. A bad one stops the start with a message that names it.
 * @example providers: [...provideSettings(NOTE_SETTINGS, z.object({ NOTES_THEME: z.string().optional() }))]
 */
export function provideSettings<Settings>(key: Token<Settings>, variables: z.ZodType<Settings>): Provider[] {
  const useFactory = (environment: Environment): Settings => {
    const settings = readVariables(variables, environment);
    if (settings.isErr()) throw new LayerFailure(settings.error);
    return settings.value;
  };
  return [{ provide: key, inject: [ENVIRONMENT], useFactory }];
}
