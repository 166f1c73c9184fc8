import { TEST_PASSWORD, type SignedInClient } from './graphql-client.js';

/** What nobody, another user, the owner and an admin get. */
type Outcomes = readonly [string, string, string, string];

export const PUBLIC: Outcomes = ['OK', 'OK', 'OK', 'OK'];
export const SIGNED_IN: Outcomes = ['UNAUTHENTICATED', 'OK', 'OK', 'OK'];
export const OWNER: Outcomes = ['UNAUTHENTICATED', 'NOT_FOUND', 'OK', 'NOT_FOUND'];
export const OWNER_OR_ADMIN: Outcomes = ['UNAUTHENTICATED', 'FORBIDDEN', 'OK', 'OK'];
export const ADMIN: Outcomes = ['UNAUTHENTICATED', 'FORBIDDEN', 'FORBIDDEN', 'OK'];

/** Who may run each of a feature's operations. */
export interface Access {
  /** In a row of any feature, `$name` stands for the id of what is made here for the owner. */
  readonly belongings?: Readonly<Record<string, (owner: SignedInClient) => string | Promise<string>>>;
  /** Whether API tokens may run these rows, as far as their scope goes. */
  readonly openToApiTokens?: boolean;
  readonly rows: readonly (readonly [field: string, expected: Outcomes])[];
}

export const NEW_USER = `{ alias: "new$alias", password: "${TEST_PASSWORD}" }`;

export async function made(owner: SignedInClient, mutation: string): Promise<string> {
  return (await owner.run<{ id: string }>(`mutation { ${mutation} { id } }`)).id;
}
