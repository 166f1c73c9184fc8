import type { SignedInClient, TestApp } from '../../src/testing/index.js';
import { Desk } from '../history/desk.js';

export class Person extends Desk {
  readonly id: string;
  readonly alias: string;

  constructor(client: SignedInClient) {
    super(client);
    ({ id: this.id, alias: this.alias } = client.user);
  }

  static async on(app: TestApp) {
    return new Person(await app.signUp());
  }

  async share(id: string, member: Person, role = 'EDITOR') {
    await this.run('shareTodoList', { id, alias: member.alias, role });
    await member.run('answerInvitation', { listId: id, accept: true });
  }

  get(id: string) {
    return this.run('todo', { id });
  }
}
