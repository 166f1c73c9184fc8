export { Inject, Layer, token, WiringError } from 'strata-server/layer';
export type { Reloadable, Runtime, Schedule, Token } from 'strata-server/layer';
