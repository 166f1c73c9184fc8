import { useSyncExternalStore, type ReactElement } from 'react';
import { LicencesLink } from '../licences-link.js';
import type { MemoryStore } from './memory-store.js';
import { useIdentity } from './use-identity.js';

/** Shows who is signed in, and what each placeholder stands for. */
export function MemoryBar({ store }: { readonly store: MemoryStore }): ReactElement {
  const { token, values } = useSyncExternalStore(store.subscribe, store.read);
  const identity = useIdentity(token);
  const { password, ...shown } = values;

  return (
    <aside className="memory-bar" aria-label="Account and remembered values">
      <strong role="status">{identity}</strong>
      {Object.entries(shown)
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <span key={name}>
            {`{{${name}}}`} <code>{value}</code>
          </span>
        ))}
      {password && (
        <details>
          <summary>{'{{password}}'}</summary>
          <code>{password}</code>
        </details>
      )}
      <LicencesLink />
    </aside>
  );
}
