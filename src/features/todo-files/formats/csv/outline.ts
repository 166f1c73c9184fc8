/** Finds a row's parent from its level: the last row above it with a lower one. */
export class Outline<Entry> {
  private open: { readonly level: number; readonly entry: Entry }[] = [];

  place(level: number, entry: Entry): Entry | undefined {
    this.closeFrom(level);
    const parent = this.open.at(-1)?.entry;
    this.open.push({ level, entry });
    return parent;
  }

  closeFrom(level: number): void {
    while ((this.open.at(-1)?.level ?? -1) >= level) this.open.pop();
  }

  clear(): void {
    this.open = [];
  }
}
