export type RememberedName = 'alias' | 'password' | 'userId' | 'todoId' | 'challengeId';
export type RememberedValues = Readonly<Partial<Record<RememberedName, string>>>;

const SOURCE_TABS: Readonly<Record<RememberedName, string>> = {
  alias: 'SignUp',
  password: 'SignUp',
  userId: 'SignUp',
  todoId: 'CreateTodo',
  challengeId: 'RandomChallenge',
};

/**
 * Replaces each string that is a known `{{name}}`, at any depth. Any other text is left as typed.
 * Throws if the value is not there yet, with a message that names the tab to run.
 */
export function fillPlaceholders(
  variables: Readonly<Record<string, unknown>> | undefined,
  values: RememberedValues,
): Record<string, unknown> {
  return JSON.parse(JSON.stringify(variables ?? {}), (_key, value: unknown) => {
    const name = typeof value === 'string' ? /^\{\{(\w+)\}\}$/.exec(value)?.[1] : undefined;
    return name === undefined ? value : (valueOf(name, values) ?? value);
  }) as Record<string, unknown>;
}

function valueOf(name: string, values: RememberedValues): string | undefined {
  if (name === 'randomAlias') return `guest${randomHexadecimal(5)}`;
  if (name === 'randomPassword') return randomHexadecimal(12);
  if (!isRememberedName(name)) return undefined;

  const value = values[name];
  if (value === undefined) {
    throw new Error(`{{${name}}} has no value yet. Run the ${SOURCE_TABS[name]} tab first.`);
  }
  return value;
}

function isRememberedName(name: string): name is RememberedName {
  return Object.hasOwn(SOURCE_TABS, name);
}

function randomHexadecimal(byteCount: number): string {
  const bytes = crypto.getRandomValues(new Uint8Array(byteCount));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
