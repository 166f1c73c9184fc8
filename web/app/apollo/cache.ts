import { InMemoryCache, type FieldPolicy, type Reference } from '@apollo/client';

interface Connection {
  readonly nodes: readonly Reference[];
}

/** A page with `after` is added to those before it. One without starts the list again. */
function paged(...keyArgs: string[]): FieldPolicy<Connection> {
  return {
    keyArgs,
    merge(existing, incoming, { args }) {
      if (!existing || !args?.after) return incoming;
      const arrived = new Set(incoming.nodes.map((node) => node.__ref));
      return {
        ...incoming,
        nodes: [...existing.nodes.filter((node) => !arrived.has(node.__ref)), ...incoming.nodes],
      };
    },
  };
}

const replaced = { merge: false } as const;

export function createCache(): InMemoryCache {
  return new InMemoryCache({
    typePolicies: {
      Query: {
        fields: {
          activity: paged('todoId', 'listId'),
          completions: paged(),
          trash: paged(),
          notifications: paged('unread'),
          users: paged(),
          attempts: paged('alias'),
          games: paged('status'),
          invitations: replaced,
          apiTokens: replaced,
          practiceClasses: replaced,
          checks: replaced,
          notificationChannels: replaced,
          leaderboard: replaced,
        },
      },
      PracticeClass: { fields: { pupils: replaced, leaderboard: replaced } },
    },
  });
}
