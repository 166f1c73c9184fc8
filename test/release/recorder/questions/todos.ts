import { PAGE, type Interview } from '../interview.js';

/** Without the list's id, so that the answer also holds after an import. */
const TODO = `{
  id title notes priority tags completed completedAt createdAt updatedAt version
  due { date time timeZone at } recurrence { rule from } list { name } parent { id } subtasks { id }
}`;
const ONE = `query ($id: ID!) { todo(id: $id) ${TODO} }`;
const ORDERS = ['POSITION', 'DUE', 'PRIORITY', 'NEWEST'];

const FILTERS = [
  ...[true, false].flatMap((value) => [{ completed: value }, { topLevel: value }]),
  ...['NONE', 'LOW', 'MEDIUM', 'HIGH', 'URGENT'].map((priority) => ({ priority })),
  ...['MONEY', 'flat 🏠', 'unused'].map((tag) => ({ tag })),
  ...['HOTEL', 'lodz creme', '签证', '100%'].map((search) => ({ search })),
  { dueFrom: '2025-03-14' },
  { dueTo: '2025-03-13' },
  { dueFrom: '2025-03-14', dueTo: '2025-03-14' },
  { completed: false, topLevel: true, tag: 'routine', dueTo: '2025-03-31' },
];

export async function askAboutTodos(interview: Interview) {
  const caller = 'ada';
  const query = `{ todos { totalCount nodes ${TODO} } }`;
  const todos = await interview.ask({ name: 'every field of every todo', caller, query });
  await interview.ask({ name: 'the todos of another user', caller: 'zhenya', query });
  const variables = { id: todos.nodes[1].id };
  await interview.ask({ name: 'one todo', caller, query: ONE, variables });
  await interview.askInVain('NOT_FOUND', {
    name: 'one todo, for a stranger',
    caller: 'admin',
    query: ONE,
    variables,
  });
  const lists = await interview.ask({
    name: 'the lists',
    caller,
    query: '{ todoLists { id name openCount } }',
  });

  for (const order of ORDERS) {
    await interview.askForPages({
      name: `todos by ${order}`,
      caller,
      query: `query ($after: String) { todos(orderBy: ${order}, first: 6, after: $after) { ${PAGE} nodes { title } } }`,
    });
  }
  const inEachOrder = ORDERS.map(
    (order) => `${order}: todos(filter: $filter, orderBy: ${order}) { totalCount nodes { title } }`,
  );
  for (const filter of [...FILTERS, ...lists.map(({ id }: any) => ({ listId: id }))]) {
    await interview.ask({
      name: `todos with ${JSON.stringify(filter)}`,
      caller,
      query: `query ($filter: TodoFilter) { ${inEachOrder.join(' ')} }`,
      variables: { filter },
    });
  }
}
