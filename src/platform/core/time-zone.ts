import { LRUCache } from 'lru-cache';

const checked = new LRUCache<string, string>({ max: 1000 });

/** An IANA name with its case mended, or undefined if it is none. */
export function canonicalTimeZone(name: string): string | undefined {
  const known = checked.get(name);
  if (known !== undefined || !/^[a-z][\w+/-]{0,63}$/i.test(name)) return known;
  try {
    const resolved = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone;
    // Intl swaps some current names for old ones: Asia/Kolkata for Asia/Calcutta. Keep the user's.
    const canonical = resolved.toLowerCase() === name.toLowerCase() ? resolved : name;
    checked.set(name, canonical);
    return canonical;
  } catch {
    return undefined;
  }
}
