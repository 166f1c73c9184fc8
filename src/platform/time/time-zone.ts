import { LRUCache } from 'lru-cache';
import { Temporal } from 'temporal-polyfill';

const checked = new LRUCache<string, string>({ max: 1000 });

/** Gives an IANA zone's name with its case corrected, or undefined if there is no such zone. */
export function canonicalTimeZone(name: string): string | undefined {
  const known = checked.get(name);
  if (known !== undefined || !/^[a-z][\w+/-]{0,63}$/i.test(name)) return known;
  const resolved = resolvedByIntl(name);
  if (resolved === undefined || !isKnownToTemporal(name)) return undefined;
  // Intl swaps some current names for old ones: Asia/Kolkata for Asia/Calcutta. Keep the user's.
  const canonical = resolved.toLowerCase() === name.toLowerCase() ? resolved : name;
  checked.set(name, canonical);
  return canonical;
}

/** Gives the IANA zone for a name that only Intl knows, such as PST. */
export function replacementTimeZone(name: string): string | undefined {
  return isKnownToTemporal(name) ? undefined : resolvedByIntl(name);
}

function resolvedByIntl(name: string): string | undefined {
  try {
    return new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

function isKnownToTemporal(name: string): boolean {
  try {
    // The polyfill remembers every spelling that it is given, so it gets only one.
    new Temporal.ZonedDateTime(0n, name.toUpperCase());
    return true;
  } catch {
    return false;
  }
}
