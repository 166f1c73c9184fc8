/** Counts how many of something, such as sockets, each holder has at the moment. */
export class ConcurrencyCounter {
  private readonly counts = new Map<string, number>();

  of(holder: string): number {
    return this.counts.get(holder) ?? 0;
  }

  /** Adds one to the holder's count. The returned function takes it off, and is safe to call twice. */
  enter(holder: string): () => void {
    let isInside = true;
    this.counts.set(holder, this.of(holder) + 1);
    return () => {
      if (!isInside) return;
      isInside = false;
      if (this.of(holder) === 1) this.counts.delete(holder);
      else this.counts.set(holder, this.of(holder) - 1);
    };
  }
}
