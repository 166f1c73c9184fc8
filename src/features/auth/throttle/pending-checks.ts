/** Tracks, for each address, the password checks that have begun and are not yet counted. */
export class PendingChecks {
  private readonly byAddress = new Map<string, Set<Promise<unknown>>>();

  /** Returns a promise for each pending check, which resolves once it is counted and never rejects. */
  of(address: string): Promise<unknown>[] {
    return [...(this.byAddress.get(address) ?? [])];
  }

  add(address: string, check: Promise<unknown>): void {
    const checks = this.byAddress.get(address) ?? new Set();
    const over: Promise<unknown> = Promise.allSettled([check]).then(() => {
      checks.delete(over);
      if (checks.size === 0) this.byAddress.delete(address);
    });
    this.byAddress.set(address, checks.add(over));
  }
}
