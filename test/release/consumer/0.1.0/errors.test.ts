import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  storeUnavailable,
  TodoService,
  type Conflict,
  type DomainError,
  type Forbidden,
  type InvalidInput,
  type LimitExceeded,
  type NotFound,
  type RateLimited,
  type StoreUnavailable,
  type Unauthenticated,
} from 'strata-server';
import { TestApp } from 'strata-server/testing';
import { newActor } from '../support.js';

/** A new kind of error would stop this from compiling. */
function summaryOf(error: DomainError): string {
  switch (error.kind) {
    case 'InvalidInput':
      return `400 ${(error satisfies InvalidInput).fields.map(({ path }) => path).join()}`;
    case 'Unauthenticated':
      return `401 ${(error satisfies Unauthenticated).message}`;
    case 'Forbidden':
      return `403 ${(error satisfies Forbidden).message}`;
    case 'NotFound':
      return `404 ${(error satisfies NotFound).message}`;
    case 'Conflict':
      return `409 ${(error satisfies Conflict).path ?? error.message}`;
    case 'LimitExceeded':
      return `413 ${(error satisfies LimitExceeded).limit}`;
    case 'RateLimited':
      return `429 ${(error satisfies RateLimited).limit} ${error.retryAfterSeconds}`;
    case 'StoreUnavailable':
      return `503 ${String((error satisfies StoreUnavailable).cause)}`;
    default:
      return error satisfies never;
  }
}

await it("tells a service's errors apart by their kind", async () => {
  await using app = await TestApp.start();
  const [todos, ada] = [app.get(TodoService), await newActor(app.nest)];
  const { id } = (await todos.create(ada, { title: 'Tea' }))._unsafeUnwrap();

  assert.equal(summaryOf((await todos.create(ada, { title: '' }))._unsafeUnwrapErr()), '400 title');
  assert.match(summaryOf((await todos.get(ada, 'nothing'))._unsafeUnwrapErr()), /^404 /);
  assert.match(summaryOf((await todos.complete(ada, id, 9))._unsafeUnwrapErr()), /^409 /);
  assert.equal(summaryOf(storeUnavailable('down')), '503 down');
});
