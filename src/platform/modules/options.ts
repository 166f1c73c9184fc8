import { token } from '../../layer/index.js';
import type { Variables } from '../config/environment.js';

export interface CoreOptions {
  /** Settings by their variables' names. When given, the environment and `.env` are not read. */
  readonly settings?: Variables;
}

export interface StrataOptions extends CoreOptions {
  /** Where the API is. The default is `/graphql`. */
  readonly path?: string;
  /** Whether to serve the web app and the playground. The default is true. */
  readonly pages?: boolean;
  /** Puts all of Strata's routes under the application's global prefix, as for `GraphQLModule`. */
  readonly useGlobalPrefix?: boolean;
}
export const STRATA_OPTIONS = token<StrataOptions>('StrataOptions');
