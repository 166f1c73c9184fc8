import { token } from '../../../layer/index.js';
import type { Checkpoints } from '../../../platform/background/checkpoints.js';

export const CHECKPOINT_REPOSITORY = token<Checkpoints>('CheckpointRepository');
