import { createStore } from '../ui/store.js';
import { profile } from './profile.js';

const KEY = 'strata.token';

export const token = createStore(localStorage.getItem(KEY));

// Another tab has signed in or out.
addEventListener('storage', () => token.set(localStorage.getItem(KEY)));

export function startSession(value: string): void {
  localStorage.setItem(KEY, value);
  token.set(value);
}

/** A late reply about an old token must not end the session that has replaced it. */
export function endSession(value: string | null): void {
  if (value !== token.get()) return;
  localStorage.removeItem(KEY);
  profile.set(null);
  token.set(null);
}
