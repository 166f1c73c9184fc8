/** These days are enough to find any yearly date, so that costly rules never crowd out ordinary ones. */
const DAYS_FOR_EACH_SEARCH = 1100;

/** Bounds a run of searches by the days that they look at. A clock would give one input different results. */
export class SearchBudget {
  /** Tells whether the latest search was stopped before it had an answer. */
  wasCutShort = false;
  private ownDays = 0;

  constructor(private sharedDays: number) {}

  startSearch(): void {
    this.ownDays = DAYS_FOR_EACH_SEARCH;
    this.wasCutShort = false;
  }

  /** Takes days from the budget, and returns false if the search has to stop. */
  spend(days: number): boolean {
    const own = Math.min(days, this.ownDays);
    this.ownDays -= own;
    this.wasCutShort = days - own > this.sharedDays;
    this.sharedDays = Math.max(0, this.sharedDays - (days - own));
    return !this.wasCutShort;
  }
}
