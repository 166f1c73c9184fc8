/** Counts what is held at the moment, by who holds it. */
export class ConcurrencyCounter {
  private readonly counts = new Map<string, number>();

  of(holder: string): number {
    return this.counts.get(holder) ?? 0;
  }

  /** Gives the function that leaves again. Calling that twice does no harm. */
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
