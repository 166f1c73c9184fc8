import { EntitySchema } from 'typeorm';
import { column, primary } from '../../../platform/database/sql/columns.js';
import type { Throttle } from '../throttle/throttle.repository.js';

export const ThrottleEntity = new EntitySchema<Throttle>({
  name: 'throttles',
  columns: {
    key: primary('key', 'text'),
    count: column('count', 'integer'),
    endsAt: column('ends_at', 'bigint'),
  },
});
