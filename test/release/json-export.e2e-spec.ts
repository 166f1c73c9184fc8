import { TestClock } from '../../src/testing/index.js';
import { startApp } from '../support/app.js';
import { STORES } from '../support/stores.js';
import { importableContent, membersAsIn, releasedContent } from './support/json-export.js';
import { answerOf, RECORDED_AT } from './support/questions.js';
import { Recording, RECORDINGS } from './support/recording.js';

describe.each(RECORDINGS)('the export of $version', (recording) => {
  const released = recording.read('export.json');

  it.each(STORES)('is imported into %s, and loses nothing', async (kind) => {
    const app = await startApp(kind, { clock: new TestClock(RECORDED_AT) });
    try {
      const client = await app.signUp();
      const report = await client.run(
        'mutation ($file: Base64!) { importTodos(input: { file: $file }) { format imported skipped warnings { message } } }',
        { file: Buffer.from(released).toString('base64') },
      );
      const imported = releasedContent(released).todos.length;
      expect(report).toEqual({ format: 'JSON', imported, skipped: 0, warnings: [] });

      const { query, answer } = recording.question('every field of every todo');
      expect(answerOf(await client.request(query))).toEqual(answer);
      const exported = await client.run('{ exportTodos(format: JSON) }');
      expect(importableContent(exported)).toEqual(importableContent(released));
    } finally {
      await app.close();
    }
  });
});

const released = new Recording('0.1.0').read('export.json');

it('lets an export gain members and a new version number, but lose no member', () => {
  const file = JSON.parse(released);
  Object.assign(file, { version: 9, comments: [] });
  file.todos[0].assignees = ['ada'];
  expect(membersAsIn(released, JSON.stringify(file))).toEqual(membersAsIn(released, released));
  delete file.todos[0].title;
  expect(membersAsIn(released, JSON.stringify(file))).not.toEqual(membersAsIn(released, released));
});

describe.each([
  ['exports', releasedContent],
  ['imported exports', importableContent],
])('the comparison of %s', (_, contentOf) => {
  function contentAfter(edit: (file: any, todo: (title: string) => any) => unknown) {
    const file = JSON.parse(released);
    edit(file, (title) => file.todos.find((todo: any) => todo.title === title));
    return contentOf(JSON.stringify(file));
  }

  it('allows a later version with more keys', () => {
    const later = contentAfter((file, todo) => {
      Object.assign(file, { version: 2, comments: [{ text: 'New' }] });
      file.lists[0].colour = 'red';
      todo('Pay the rent').assignee = 'ada';
      todo('Pay the rent').due.reminder = 15;
    });
    expect(later).toEqual(contentOf(released));
  });

  it.each<[string, Parameters<typeof contentAfter>[0]]>([
    ['a lost todo', (file) => file.todos.pop()],
    ['a lost list', (file) => file.lists.pop()],
    ['another order', (file) => file.todos.reverse()],
    ['a lost tag', (_, todo) => todo('Pay the rent').tags.pop()],
    ['a lost part of a recurrence', (_, todo) => delete todo('Pay the rent').recurrence.anchorDay],
    ['a changed zone', (_, todo) => (todo('Pay the rent').due.timeZone = 'UTC')],
    ['a todo in another list', (file, todo) => (todo('Pay the rent').listId = file.lists.at(-1).id)],
    ['an open todo that became completed', (_, todo) => (todo('Pay the rent').completedAt = RECORDED_AT)],
  ])('notices %s', (_, edit) => {
    expect(contentAfter(edit)).not.toEqual(contentOf(released));
  });
});
