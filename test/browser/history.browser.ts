import { button, expectTexts, inspect, sees, server, signedIn } from './harness.js';
import { create, expectStored, titles, view } from './todo-steps.js';

it('undoes deleting a list', async () => {
  const { page, user } = await signedIn('ada');
  const { id } = await user.run('mutation { createTodoList(name: "Home") { id } }');
  await create(user, { title: 'Milk', listId: id });
  await view(page, /^Home/);
  await button(page, 'Edit').click();
  await button(page, 'Delete the list').click();
  await button(page.getByRole('dialog', { name: 'Delete Home?' }), 'Delete the list').click();
  await sees(page, 'Deleted the list Home.');
  await expectStored(user, [{ list: null }]);
  await button(page, 'Undo').click();
  await expectStored(user, [{ list: { name: 'Home' } }]);
  await view(page, /^Home/);
  await expectTexts(titles(page), ['Milk']);
});

it('says in plain words that a task app changed its own details', async () => {
  const { page, user } = await signedIn('bob', '/#/todos/inbox');
  const { token } = await user.run('mutation { createApiToken(name: "Phone") { token } }');
  for (const place of ['Market', 'Corner shop']) {
    const todo = ['BEGIN:VTODO', 'UID:milk', 'SUMMARY:Milk', `LOCATION:${place}`, 'END:VTODO'];
    const response = await fetch(new URL(`/dav/calendars/${user.user.id}/inbox/milk.ics`, server.url), {
      method: 'PUT',
      headers: { authorization: `Basic ${btoa(`bob:${token}`)}`, 'content-type': 'text/calendar' },
      body: ['BEGIN:VCALENDAR', 'VERSION:2.0', ...todo, 'END:VCALENDAR', ''].join('\r\n'),
    });
    expect(response.ok).toBe(true);
  }
  await button(page, 'Milk').click();
  await button(page, 'History').click();
  await sees(page, 'bob changed “Milk” (details from a task app)');
  await inspect(page, 'history-task-app');
});
