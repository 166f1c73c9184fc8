import { EntitySchema } from 'typeorm';
import type { Checkpoint } from '../../../platform/background/checkpoints.js';
import { column, primary } from '../../../platform/database/sql/columns.js';

export const CheckpointEntity = new EntitySchema<Checkpoint>({
  name: 'strata_checkpoints',
  columns: { topic: primary('topic', 'text'), key: primary('key', 'text'), value: column('value', 'text') },
});
