import { DocumentTransform } from '@apollo/client';
import { visit } from 'graphql';
import type { UserFragment } from '../generated.js';
import { storedStore } from '../ui/store.js';
/** Who is signed in, and the queries that their server has. It is kept, so that the app opens without a network. */
export const profile = storedStore<{ readonly me: UserFragment; readonly queries: readonly string[] } | null>(
  'strata.profile',
  null,
);

/** A server may leave any feature out. Each is known by one of its queries. */
const SIGNS = {
  todos: 'todoChanges',
  files: 'exportTodos',
  sharing: 'invitations',
  reminders: 'notifications',
  apiTokens: 'apiTokens',
  practice: 'practiceStats',
  classes: 'practiceClasses',
  games: 'games',
};

export function offers(feature: keyof typeof SIGNS): boolean {
  return profile.get()?.queries.includes(SIGNS[feature]) ?? false;
}

/** The fields that a feature adds to another's types. */
const ADDED: Partial<Record<string, keyof typeof SIGNS>> = {
  assignee: 'sharing',
  rotation: 'sharing',
  members: 'sharing',
  myRole: 'sharing',
  reminders: 'reminders',
};

/** A server refuses a field that it lacks even under `@skip`, so those are taken out of each document. */
export const onlyWhatIsOffered = new DocumentTransform((document) =>
  visit(document, {
    Field({ name }) {
      const feature = ADDED[name.value];
      return feature && !offers(feature) ? null : undefined;
    },
  }),
);
