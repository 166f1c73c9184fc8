/** Throws for a missing key, which is a defect and must never be taken for "any row" or "no row". */
export function assertKeys(keys: readonly unknown[]): void {
  if (keys.includes(undefined) || keys.includes(null)) {
    throw new TypeError('A lookup was given undefined or null as a key.');
  }
}
