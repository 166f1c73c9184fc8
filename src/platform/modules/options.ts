import { token } from '../../layer/index.js';
import type { Variables } from '../config/environment.js';

export interface CoreOptions {
  /** Gives settings by their variables' names. If it is set, the environment and `.env` are not read. */
  readonly settings?: Variables;
}

export interface StrataOptions extends CoreOptions {
  /** Sets the API's path. The default is `/graphql`. */
  readonly path?: string;
  /** Serves the web app and the playground, unless it is false. */
  readonly pages?: boolean;
  /** Puts all of Strata's routes under the application's global prefix, as for `GraphQLModule`. */
  readonly useGlobalPrefix?: boolean;
}
export const STRATA_OPTIONS = token<StrataOptions>('StrataOptions');
