import type { ReactNode } from 'react';

function browserZone(): string {
  try {
    // A browser that can't tell says Etc/Unknown, which it doesn't accept itself.
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    return timeZone && new Date().toLocaleString('en', { timeZone }) ? timeZone : 'UTC';
  } catch {
    return 'UTC';
  }
}

export const BROWSER_ZONE = browserZone();

export function ZoneOptions({ current }: { current: string }): ReactNode {
  const zones = new Set([current, BROWSER_ZONE, 'UTC', ...Intl.supportedValuesOf('timeZone')]);
  return [...zones].map((zone) => <option key={zone}>{zone}</option>);
}
