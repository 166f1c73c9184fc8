import { EntitySchema } from 'typeorm';
import type { UserId } from '../../../platform/identity/actor.js';
import { column, ownedByUser, primary } from '../../../platform/database/sql/columns.js';
import type { TagUse } from '../model/tag-counts.js';

/** Derived from the todos, and kept in step by their repository, so that listing tags reads no todo. */
export const TagUseEntity = new EntitySchema<TagUse & { readonly ownerId: UserId }>({
  name: 'todo_tags',
  columns: {
    ownerId: primary('owner_id', 'uuid'),
    tag: primary('tag', 'text'),
    total: column('total', 'integer'),
    open: column('open', 'integer'),
  },
  foreignKeys: [ownedByUser('todo_tags')],
});
