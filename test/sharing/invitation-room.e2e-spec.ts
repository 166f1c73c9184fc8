import { startApp } from '../support/app.js';
import { STORES } from '../support/stores.js';
import { Person } from './person.js';

it.each(STORES)("lets no one sender use up a user's room for invitations, on %s", async (kind) => {
  await using app = await startApp(kind);
  const [ada, friend, stranger] = [await Person.on(app), await Person.on(app), await Person.on(app)];
  async function invite(sender: Person) {
    const id = await sender.addList(`List ${(lists += 1)}`);
    const share = 'mutation ($id: ID!, $alias: String!) { shareTodoList(id: $id, alias: $alias) { id } }';
    const { errors } = await sender.client.request(share, { id, alias: ada.alias });
    return errors ? errors[0]!.extensions?.limit : 'OK';
  }
  let lists = 0;

  for (let sent = 0; sent < 20; sent += 1) expect(await invite(stranger)).toBe('OK');
  expect([await invite(stranger), await invite(friend)]).toEqual(['invitationsPerSender', 'OK']);

  const invitations = await ada.run('invitations');
  const { listId } = invitations.find(({ from }) => from.id === stranger.id);
  await ada.run('answerInvitation', { listId, accept: true });
  expect([await invite(stranger), await invite(stranger)]).toEqual(['OK', 'invitationsPerSender']);
});
