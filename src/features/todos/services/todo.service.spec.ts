import { okAsync } from 'neverthrow';
import { someUser } from '../../../testing/contracts/contract.js';
import { createTestingModule, TestClock } from '../../../testing/index.js';
import { TODO_REPOSITORY } from '../ports/todo.repository.js';
import { TodoService } from './todo.service.js';

const ada = someUser();

it("stamps a change with the clock's time", async () => {
  const clock = new TestClock('2027-03-01T00:00:00Z');
  const todos = (await createTestingModule({ clock }).compile()).get(TodoService);
  const { id, createdAt } = (await todos.create(ada, { title: 'Tea' }))._unsafeUnwrap();

  clock.advance(5000);

  const later = createdAt + 5000;
  expect((await todos.complete(ada, id))._unsafeUnwrap()).toMatchObject({
    createdAt,
    updatedAt: later,
    completedAt: later,
  });
});

it('reports a conflict when the store finds another version at the moment of writing', async () => {
  const module = await createTestingModule().compile();
  const todos = module.get(TodoService);
  const { id } = (await todos.create(ada, { title: 'Tea' }))._unsafeUnwrap();
  jest.spyOn(module.get(TODO_REPOSITORY), 'update').mockReturnValue(okAsync(false));

  expect((await todos.update(ada, id, { title: 'Coffee' }))._unsafeUnwrapErr().kind).toBe('Conflict');
});
