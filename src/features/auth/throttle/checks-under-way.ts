/** The password checks that have begun and are not yet counted, by address. */
export class ChecksUnderWay {
  private readonly byAddress = new Map<string, Set<Promise<unknown>>>();

  /** Each settles, and never rejects, once its check has been counted. */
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
