import type { TestingModuleBuilder } from '@nestjs/testing';
import { ok, type ResultAsync } from 'neverthrow';
import {
  TodoEditor,
  TodoListService,
  TodoService,
  type Actor,
  type Operation,
  type UserId,
} from 'strata-server';
import { createTestingModule, TestApp } from 'strata-server/testing';
import { valueOf } from '../support.js';

export { valueOf };

export async function kindOf(pending: ResultAsync<unknown, { kind: string }>) {
  return (await pending).match(
    () => 'Ok',
    ({ kind }) => kind,
  );
}

/** A server with two users, each as a client and as an actor. */
export async function start(builder: TestingModuleBuilder = createTestingModule()) {
  const app = await TestApp.start(builder);
  const [adaClient, bobClient] = [await app.signUp('ada'), await app.signUp('bob')];
  const actorOf = (id: string): Actor => ({ id: id as UserId, role: 'MEMBER', timeZone: 'UTC' });
  const [ada, bob] = [actorOf(adaClient.user.id), actorOf(bobClient.user.id)];
  const [editor, todos, lists] = [
    app.nest.get(TodoEditor),
    app.nest.get(TodoService),
    app.nest.get(TodoListService),
  ];

  /** Gives the work's value, and the id with which the operation can be undone. */
  function operate<Value>(actor: Actor, work: (operation: Operation) => ResultAsync<Value, unknown>) {
    return valueOf(
      editor.run(actor, (operation) => work(operation).andThen((value) => ok({ value, id: operation.id }))),
    );
  }

  /** Gives a list of Bob's in which Ada may write. */
  async function sharedList() {
    const list = await valueOf(lists.create(bob, 'Shared'));
    await bobClient.run(`mutation { shareTodoList(id: "${list.id}", alias: "ada") { id } }`);
    await adaClient.run(`mutation { answerInvitation(listId: "${list.id}", accept: true) { id } }`);
    return list;
  }

  return {
    ...{ app, nest: app.nest, ada, bob, adaClient, bobClient, editor, todos, lists, operate, sharedList },
    undo: (id: string) => adaClient.run<boolean>(`mutation { undo(operationId: "${id}") }`),
    history: async () =>
      (await adaClient.run('{ activity { nodes { kind } } }')).nodes.map(({ kind }: any) => kind),
    [Symbol.asyncDispose]: () => app.close(),
  };
}

export type Server = Awaited<ReturnType<typeof start>>;
