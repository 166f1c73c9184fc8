import assert from 'node:assert/strict';
import type { Additions } from '../history/additions.js';
import { TODO, type Script } from './script.js';

const ACTIVITY = '{ id at kind title todoId fields occurrence operationId undone by { alias } }';
const CHANGES = '{ cursor reset hasMore removedTodoIds lists { name } todos { title version } }';

export async function reading(script: Script, { users, shared, repeat, changeCursors }: Additions) {
  await script.ask('every field of every todo', 'olga', `{ todos(first: 100) { nodes ${TODO} } }`);
  for (const caller of ['olga', 'piet', 'dave', 'quinn', 'admin']) {
    for (const [what, field] of Object.entries({
      order: 'todos(first: 100) { nodes { title position } }',
      lists: 'todoLists { id name openCount myRole members { accepted role player { alias } } }',
      invitations: 'invitations { listId listName role from { alias } }',
      tags: 'tags { tag openCount }',
      trash: 'trash { nodes { id title deletedAt subtaskCount } }',
      notifications: 'notifications { nodes { id kind text read createdAt todo { title } } }',
      channels: 'notificationChannels { pushPublicKey pushDevices ntfyTopic lastFailure }',
      'API tokens': 'apiTokens { id name scope createdAt expiresAt lastUsedAt }',
      checks: 'checks { id createdAt score questions { valueA valueB answer correct } }',
      classes: `practiceClasses { id name joinCode tables teacher { alias }
        pupils { player { alias } lastCheckScore lastPractisedAt stats { points onLeaderboard } } }`,
    }))
      await script.ask(`the ${what} of ${caller}`, caller, `{ ${field} }`);
  }
  for (const alias of ['olga', 'piet'] as const)
    await script.act(`the quota that ${alias} uses`, { usageOf: users[alias].user.id });

  await script.askForPages('the activity', 'olga', 'activity(first: 40', ACTIVITY);
  await script.askForPages("a list's activity", 'dave', `activity(first: 20, listId: "${shared}"`, '{ id }');
  await script.ask("a todo's activity", 'piet', `{ activity(todoId: "${repeat}") { nodes ${ACTIVITY} } }`);
  await script.askForPages('the trash', 'olga', 'trash(first: 1', '{ title }');
  await script.askForPages('notifications', 'piet', 'notifications(first: 1', '{ text }');
  await script.askForPages(
    'completed todos',
    'olga',
    'todos(first: 2, orderBy: COMPLETED, filter: { completed: true }',
    '{ title }',
  );
  for (const order of ['POSITION', 'DUE', 'PRIORITY', 'NEWEST'])
    await script.askForPages(
      `shared todos by ${order}`,
      'dave',
      `todos(first: 8, orderBy: ${order}`,
      '{ title }',
    );
  await script.ask(
    'the todos of an assignee',
    'olga',
    `{ todos(filter: { assigneeId: "${users.piet.user.id}" }) { nodes { title } } }`,
  );

  for (const [age, cursors] of Object.entries(changeCursors)) {
    for (const [caller, cursor] of Object.entries(cursors)) {
      const name = `the changes since the ${age} cursor of ${caller}`;
      const { reset } = await script.ask(name, caller, `{ todoChanges(since: "${cursor}") ${CHANGES} }`);
      assert.equal(reset, false, name);
    }
  }
  for (let [number, since] = [1, 'null']; since; number += 1) {
    const query = `{ todoChanges(first: 15, since: ${since}) ${CHANGES} }`;
    const { hasMore, cursor } = await script.ask(`a first sync, page ${number}`, 'olga', query);
    since = hasMore ? JSON.stringify(cursor) : '';
  }

  await script.ask(
    'a line for quick add',
    'olga',
    '{ parseTodo(text: "Tea every monday 9am") { title due { date time } recurrence { rule } } }',
  );
  await script.ask('reading with an API token', "olga's wall", '{ todos { totalCount } }');
  await script.ask(
    'writing with a token that only reads',
    "olga's wall",
    `mutation { deleteTodo(id: "${repeat}") }`,
    'FORBIDDEN',
  );
  await script.ask('a revoked API token', "olga's lost token", '{ todos { totalCount } }', 'UNAUTHENTICATED');
  for (const caller of ['olga', 'dave'])
    await script.ask(`the JSON export of ${caller}`, caller, '{ exportTodos(format: JSON) }');
}
