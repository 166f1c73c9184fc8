import type { Additions } from '../history/additions.js';
import { TODO, type Script } from './script.js';

const OVERVIEW = `{
  todos(first: 100) { nodes { title version } } todoLists { name openCount } tags { tag openCount }
  trash { nodes { title subtaskCount } }
}`;

export async function retrying(script: Script, { operations, users }: Additions) {
  for (const { name, caller, query, altered } of operations) {
    await script.ask(`${name}, sent again`, caller, query);
    await script.ask(`${name}, with another argument`, caller, altered, 'CONFLICT');
  }
  await script.ask('the todos afterwards', 'olga', OVERVIEW);
  await script.ask('the length of the history afterwards', 'olga', '{ activity { totalCount } }');
  await script.act('the quota afterwards', { usageOf: users.olga.user.id });
}

export async function undoing(script: Script, { operations, users, changeCursors }: Additions) {
  const undo = (id: string) => `mutation { undo(operationId: "${id}") }`;
  const undos = await script.ask(
    'the recorded undo',
    'olga',
    '{ activity(kind: UNDONE) { nodes { operationId } } }',
  );
  await script.ask('the recorded undo itself', 'olga', undo(undos.nodes[0].operationId), 'CONFLICT');
  await script.ask("another user's operation", 'dave', undo(operations[0]!.id), 'NOT_FOUND');

  for (const { name, caller, id, subject } of operations) {
    await script.ask(name, caller, undo(id), subject === 'Sloe' ? 'CONFLICT' : undefined);
    await script.ask(
      `the todos after ${name}`,
      caller,
      `{ todos(filter: { search: "${subject}" }) { nodes ${TODO} } }`,
    );
  }
  await script.ask('an operation for the second time', 'olga', undo(operations[0]!.id));
  for (const [caller, cursor] of Object.entries(changeCursors.latest)) {
    await script.ask(`all that ${caller} has afterwards`, caller, OVERVIEW);
    await script.act(`the quota of ${caller} afterwards`, {
      usageOf: users[caller as 'olga' | 'piet'].user.id,
    });
    const changes = `{ todoChanges(since: "${cursor}") { reset removedTodoIds todos { title } } }`;
    await script.ask(`the changes that ${caller} is told of`, caller, changes);
  }
}

export async function carryingOn(script: Script, { users, shared, trashed, repeat, joinCode }: Additions) {
  const mutate = (name: string, caller: string, field: string) =>
    script.ask(name, caller, `mutation { ${field} }`);
  await mutate(
    'a member restores a todo',
    'piet',
    `restoreTodo(id: "${trashed}") { title tags subtasks { title subtasks { title } } }`,
  );
  await mutate('the next turn is taken', 'olga', `completeTodo(id: "${repeat}") ${TODO}`);
  await mutate('the trash is emptied', 'olga', 'emptyTrash');
  await script.act('the quota is given back', { usageOf: users.olga.user.id });
  await mutate(
    'an invitation is accepted',
    'quinn',
    `answerInvitation(listId: "${shared}", accept: true) { name myRole openCount }`,
  );
  await mutate(
    'a member is removed',
    'olga',
    `unshareTodoList(id: "${shared}", userId: "${users.piet.user.id}")`,
  );
  await script.ask(
    'that member has no turn any more',
    'olga',
    `{ todo(id: "${repeat}") { rotation { alias } } }`,
  );
  await mutate(
    'a class is joined by its code',
    'quinn',
    `joinPracticeClass(code: "${joinCode}") { name tables }`,
  );
  await mutate(
    'a device is removed',
    'admin',
    'removePushSubscription(endpoint: "https://push.invalid/kept") { pushDevices }',
  );
  await mutate(
    'a password is reset',
    'admin',
    `resetPassword(id: "${users.quinn.user.id}", newPassword: "a new password") { alias }`,
  );
  await mutate(
    'a password is changed',
    'piet',
    'changePassword(currentPassword: "correct horse battery", newPassword: "a new password") { user { alias } }',
  );
}

export async function waiting(script: Script) {
  const reminders = '{ notifications { nodes { kind text read createdAt todo { title } } } }';
  await script.act('the delivery that had failed is sent again', {
    setClock: '2025-03-12T10:01:00Z',
    messages: 1,
  });
  await script.act('an early reminder fires', { setClock: '2025-03-12T10:30:00Z', messages: 2 });
  await script.act('the reminder at the due time fires', { setClock: '2025-03-12T11:00:00Z', messages: 3 });
  await script.ask('those of the evening have not fired', 'olga', reminders);
}
