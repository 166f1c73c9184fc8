import { TEST_PASSWORD, type SignedInClient } from './graphql-client.js';

/** Names the part that a user has in all of the owner's lists, or in the owner's class. */
export type Part = 'invited' | 'viewer' | 'editor' | 'former' | 'pupil' | 'formerPupil';

/** Lists what nobody, another user, the owner and an admin get. An unnamed part counts as another user. */
export type Outcomes = readonly [string, string, string, string, Partial<Record<Part, string>>?];

export const PUBLIC: Outcomes = ['OK', 'OK', 'OK', 'OK'];
export const SIGNED_IN: Outcomes = ['UNAUTHENTICATED', 'OK', 'OK', 'OK'];
export const OWNER: Outcomes = ['UNAUTHENTICATED', 'NOT_FOUND', 'OK', 'NOT_FOUND'];
export const MEMBERS: Outcomes = [
  'UNAUTHENTICATED',
  'NOT_FOUND',
  'OK',
  'NOT_FOUND',
  { viewer: 'OK', editor: 'OK' },
];
export const EDITORS: Outcomes = [
  'UNAUTHENTICATED',
  'NOT_FOUND',
  'OK',
  'NOT_FOUND',
  { viewer: 'FORBIDDEN', editor: 'OK' },
];
export const LIST_OWNER: Outcomes = [
  'UNAUTHENTICATED',
  'NOT_FOUND',
  'OK',
  'NOT_FOUND',
  { viewer: 'FORBIDDEN', editor: 'FORBIDDEN' },
];
export const OWNER_OR_ADMIN: Outcomes = ['UNAUTHENTICATED', 'FORBIDDEN', 'OK', 'OK'];
export const ADMIN: Outcomes = ['UNAUTHENTICATED', 'FORBIDDEN', 'FORBIDDEN', 'OK'];

/** Declares who may run each of a feature's operations. */
export interface Access {
  /** In a row of any feature, `$name` stands for the id of what is made here for the owner. */
  readonly belongings?: Readonly<Record<string, (owner: SignedInClient) => string | Promise<string>>>;
  /** Is true if API tokens may run these rows, as far as their scope goes. */
  readonly openToApiTokens?: boolean;
  readonly rows: readonly (readonly [field: string, expected: Outcomes])[];
}

export const NEW_USER = `{ alias: "new$alias", password: "${TEST_PASSWORD}" }`;

export async function made(owner: SignedInClient, mutation: string): Promise<string> {
  return (await owner.run<{ id: string }>(`mutation { ${mutation} { id } }`)).id;
}

/** Finds or creates the owner's one list, which holds their todos. */
export async function listOf(owner: SignedInClient): Promise<string> {
  const [list] = await owner.run<{ id: string }[]>('{ todoLists { id } }');
  return list?.id ?? made(owner, 'createTodoList(name: "L")');
}

/** Finds or creates the one class that the owner teaches. */
export async function classTaughtBy(owner: SignedInClient): Promise<{ id: string; joinCode: string }> {
  const [taught] = await owner.run<{ id: string; joinCode: string }[]>('{ practiceClasses { id joinCode } }');
  return taught ?? owner.run('mutation { createPracticeClass(name: "C") { id joinCode } }');
}
