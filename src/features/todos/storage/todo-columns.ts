import type { MigrationInterface } from 'typeorm';
import type { FieldName } from '../model/todo-fields.js';
import { TodoFacets1797897600000 } from './migrations/1797897600000-todo-facets.js';

/** The fields whose columns are written out in the entity, as queries filter or sort by most of them. */
type IndexedField =
  | 'title'
  | 'notes'
  | 'priority'
  | 'due'
  | 'recurrence'
  | 'tags'
  | 'listId'
  | 'parentId'
  | 'completedAt'
  | 'position'
  | 'assignment';

export type JsonField = Exclude<FieldName, IndexedField>;

interface JsonColumn {
  readonly name: string;
  /** The migration that adds it as a nullable text column. The module runs it. */
  readonly addedBy: new () => MigrationInterface;
}

/** Every other field is kept as JSON in a column of its own. The entity and the mapping of rows follow from this table. */
export const JSON_COLUMNS: Readonly<Record<JsonField, JsonColumn>> = {
  facets: { name: 'facets', addedBy: TodoFacets1797897600000 },
};

export const JSON_FIELDS = Object.keys(JSON_COLUMNS) as JsonField[];
