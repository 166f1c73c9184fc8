import { ApolloClient, CombinedGraphQLErrors, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { relayStylePagination } from '@apollo/client/utilities';
import type { TestApp } from '../../src/testing/index.js';
import { startApp } from '../support/app.js';

const CREATE = gql('mutation ($title: String!) { createTodo(input: { title: $title }) { id } }');
const LIST = gql(`query ($after: String) { todos(first: 2, after: $after) {
  edges { cursor node { id title completed } } pageInfo { endCursor hasNextPage } } }`);

let app: TestApp;
let client: ApolloClient;

beforeAll(async () => (app = await startApp('sqlite')));
beforeEach(async () => {
  const headers = { authorization: `Bearer ${(await app.signUp()).token}` };
  const cache = new InMemoryCache({ typePolicies: { Query: { fields: { todos: relayStylePagination() } } } });
  client = new ApolloClient({ link: new HttpLink({ uri: app.url, headers }), cache });
});
afterAll(() => app.close());

it("pages into Apollo Client's cache, where a mutation's reply updates the list", async () => {
  for (const title of 'abc') await client.mutate({ mutation: CREATE, variables: { title } });
  const { todos } = (await client.query({ query: LIST })).data as any;
  await client.query({
    query: LIST,
    variables: { after: todos.pageInfo.endCursor },
    fetchPolicy: 'network-only',
  });
  await client.mutate({
    mutation: gql('mutation ($id: ID!) { completeTodo(id: $id) { id completed } }'),
    variables: { id: todos.edges[0].node.id },
  });

  const cached = client
    .readQuery<any>({ query: LIST })
    .todos.edges.map(({ node }: any) => [node.title, node.completed]);
  expect(cached).toEqual([
    ['a', true],
    ['b', false],
    ['c', false],
  ]);
});

it('hands Apollo Client the code and the fields of an error', async () => {
  const error: any = await client
    .mutate({ mutation: CREATE, variables: { title: ' ' } })
    .catch((thrown: unknown) => thrown);
  expect(CombinedGraphQLErrors.is(error)).toBe(true);
  expect(error.errors[0].extensions).toEqual({
    code: 'BAD_USER_INPUT',
    fields: [{ path: 'title', message: 'Must be 1 to 1,000 characters.' }],
  });
});
