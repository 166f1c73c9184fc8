export { LayerFailure } from './attempt.js';
export { ABORT_SIGNAL } from './interruption.js';
export { Layer } from './layer.js';
export { WiringError } from './plan.js';
export type { Reloadable } from './reloadable.js';
export type { Schedule } from './retry.js';
export type { Runtime } from './runtime.js';
export { Inject, token, type AnyToken, type Token } from './token.js';
