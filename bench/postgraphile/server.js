// PostGraphile on Strata's tables. The token and the owner are steps of each plan, which it folds into the plan's SQL.
// Row-level security would cost it a transaction and a statement more for each request.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { postgraphile } from 'postgraphile';
import { pgInsertSingle, pgUpdateSingle } from 'postgraphile/@dataplan/pg';
import { makePgService } from 'postgraphile/adaptors/pg';
import { connection, constant, context, lambda } from 'postgraphile/grafast';
import { grafserv } from 'postgraphile/grafserv/node';
import { sql } from 'postgraphile/pg-sql2';
import { PostGraphileAmberPreset } from 'postgraphile/presets/amber';
import { extendSchema } from 'postgraphile/utils';
import { v7 } from 'uuid';
import { dueOf, POSITION_GAP, PRIORITIES, titleOf, tokenHashOf } from '../dist/rules.js';

const derived = (column, derive) => ($row) => lambda($row.get(column), derive, true);
const instant = (milliseconds) => new Date(Number(milliseconds)).toISOString();
const inOrder = ($todos, direction = 'ASC') => {
  for (const attribute of ['position', 'id']) $todos.orderBy({ attribute, direction });
  return $todos;
};

const TodosPlugin = extendSchema((build) => {
  const { sessions, todos, todo_lists: lists } = build.input.pgRegistry.pgResources;
  const now = () => context().get('now');
  const owner = () => {
    const $sessions = sessions.find({ token_hash: context().get('tokenHash') });
    $sessions.where(sql`${$sessions.alias}.expires_at > extract(epoch FROM now()) * 1000`);
    return $sessions.single().get('owner_id');
  };
  const own = ($todo, id) => ({ owner_id: $todo.get('owner_id'), id: $todo.get(id) });
  const texts = ($input, $notes) => {
    const $title = lambda($input, ({ title }) => titleOf(title), true);
    return {
      title: $title,
      search_text: lambda([$title, $notes], (both) => both.join('\n').toLowerCase(), true),
      updated_at: now(),
    };
  };

  return {
    typeDefs: readFileSync(new URL('schema.graphql', import.meta.url), 'utf8'),
    objects: {
      Query: {
        plans: {
          todo: (_, { $id }) => todos.get({ owner_id: owner(), id: $id }),
          todos(_, args) {
            const $todos = inOrder(todos.find({ owner_id: owner() }));
            $todos.apply(
              lambda(
                args.getRaw('filter'),
                (filter) => (query) => filter && query.where(sql`${query.alias}.completed_at IS NULL`),
                true,
              ),
            );
            const $page = connection($todos);
            $page.setFirst(args.getRaw('first'));
            return $page;
          },
        },
      },
      Mutation: {
        plans: {
          createTodo(_, { $input }) {
            const $owner = owner();
            const $last = inOrder(todos.find({ owner_id: $owner }), 'DESC');
            $last.setFirst(constant(1));
            return pgInsertSingle(todos, {
              ...texts($input, constant('')),
              owner_id: $owner,
              id: lambda(now(), () => v7()),
              position: derived('position', (last) => String(Number(last) + POSITION_GAP))($last.single()),
              notes: constant(''),
              urgency: constant(4),
              version: constant(1),
              due_kind: constant(2),
              due_key: now(),
              created_at: now(),
            });
          },
          updateTodo(_, { $id, $input }) {
            const $todo = todos.get({ owner_id: owner(), id: $id });
            return pgUpdateSingle(todos, own($todo, 'id'), {
              ...texts($input, $todo.get('notes')),
              version: derived('version', (version) => version + 1)($todo),
            });
          },
        },
      },
      Todo: {
        plans: {
          completed: derived('completed_at', (at) => at !== null),
          priority: derived('urgency', (urgency) => PRIORITIES[urgency]),
          createdAt: derived('created_at', instant),
          updatedAt: derived('updated_at', instant),
          tags: derived('tags', (tags) => JSON.parse(tags ?? '[]')),
          due: derived('due', dueOf),
          recurrence: derived('recurrence', (text) => JSON.parse(text)),
          list: ($todo) => lists.get(own($todo, 'list_id')),
          parent: ($todo) => todos.get(own($todo, 'parent_id')),
          subtasks: ($todo) =>
            inOrder(todos.find({ owner_id: $todo.get('owner_id'), parent_id: $todo.get('id') })),
        },
      },
    },
  };
});

/** Keeps the types that it would make of the tables out of the way of ours. */
const NamesPlugin = {
  name: 'NamesPlugin',
  inflection: { replace: { tableType: (previous, _, codec) => `Row${previous(codec)}` } },
};

const peer = postgraphile({
  extends: [PostGraphileAmberPreset],
  plugins: [NamesPlugin, TodosPlugin],
  pgServices: [makePgService({ connectionString: process.env.DATABASE_URL, pubsub: false })],
  schema: { defaultBehavior: '-connection -list -single -insert -update -delete -node' },
  grafast: {
    context: ({ node }) => ({
      tokenHash: tokenHashOf(node.req.headers.authorization),
      now: String(Date.now()),
    }),
  },
});
await peer.getSchema();
const server = createServer();
await peer.createServ(grafserv).addTo(server);
server.listen(Number(process.env.PORT), '127.0.0.1');
