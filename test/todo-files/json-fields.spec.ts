import { z } from 'zod';
import { writeWhole } from '../../src/features/todo-files/export/write-whole.js';
import { jsonFormat } from '../../src/features/todo-files/formats/json/json.format.js';
import { understand } from '../../src/features/todo-files/import/understand.js';
import { PLAIN_FIELDS, TODO_FIELDS } from '../../src/features/todos/index.js';
import { exportOf } from '../support/todo-files.js';

describe('a new field with a schema in the table of fields', () => {
  beforeAll(() => {
    Object.assign(TODO_FIELDS, { effort: { apiName: 'effort', empty: null, schema: z.int().min(1) } });
    PLAIN_FIELDS.push('effort' as never);
  });
  afterAll(() => {
    PLAIN_FIELDS.pop();
    Reflect.deleteProperty(TODO_FIELDS, 'effort');
  });

  it('goes through the JSON export and back, and into the notes if its schema refuses it', async () => {
    const todos = [3, null, -1].map((effort) => ({ title: 'Tea', effort }));
    const text = [...writeWhole(jsonFormat, exportOf(todos))].join('');
    const { drafts } = (await understand(Buffer.from(text), { now: 0, timeZone: 'UTC' }))._unsafeUnwrap();
    expect(text.match(/effort/g)).toHaveLength(2);
    expect(drafts.map(({ content }) => [Reflect.get(content, 'effort'), content.notes])).toEqual([
      [3, ''],
      [undefined, ''],
      [undefined, 'effort: -1'],
    ]);
  });
});
