import { setMaxListeners } from 'node:events';
import { Interrupted, onAbort } from './interruption.js';
import { sameEntries, type Outcome, type Services } from './services.js';

export type ReleaseReporter = (error: unknown) => void;

/** Two builds with the same identity are one. */
interface Identity {
  readonly recipe: object;
  readonly realm: object;
  readonly services: Services;
}

/** A recipe that is built or being built. It is released when the last scope that uses it closes. */
interface SharedBuild extends Identity {
  readonly scope: Scope;
  readonly outcome: Promise<Outcome>;
  users: number;
}

interface ScopeTree {
  readonly shares: Set<SharedBuild>;
  /** Aborts when the root scope stops, which stops every shared build. */
  readonly stopping: AbortSignal;
  readonly report: ReleaseReporter;
}

/** Owns resources, and releases each of them once, last first. */
export class Scope {
  /** Each finalizer releases something, and returns the errors that it met. */
  private readonly finalizers: (() => Promise<unknown[]>)[] = [];
  private readonly building = new Set<Promise<unknown>>();
  private closed: Promise<unknown[]> | undefined;
  private readonly unfollow: () => void;

  private constructor(
    private readonly tree: ScopeTree,
    parent: AbortSignal,
    private readonly stopper: AbortController = new AbortController(),
  ) {
    // Every step of a graph listens, and Node warns of a leak from the eleventh on.
    setMaxListeners(0, stopper.signal);
    this.unfollow = onAbort(parent, () => stopper.abort());
  }

  static root(report: ReleaseReporter = console.error): Scope {
    const stopper = new AbortController();
    return new Scope({ shares: new Set(), stopping: stopper.signal, report }, stopper.signal, stopper);
  }

  /** Aborts once nothing more is wanted from this scope. */
  get stopping(): AbortSignal {
    return this.stopper.signal;
  }

  stop(): void {
    this.unfollow();
    this.stopper.abort();
  }

  /** Makes a scope that shares what this one has built and stops with it, but closes on its own. */
  child(): Scope {
    return new Scope(this.tree, this.stopping);
  }

  defer(release: () => unknown): void {
    this.finalizers.push(() => this.releaseNow(release));
  }

  async releaseNow(release: () => unknown): Promise<unknown[]> {
    try {
      await release();
      return [];
    } catch (error) {
      this.tree.report(error);
      return [error];
    }
  }

  adopt(other: Scope): void {
    this.finalizers.push(() => other.close());
  }

  /** Starts a build, or joins the one with the same identity. */
  share(identity: Identity, build: (scope: Scope) => Promise<Outcome>): Promise<Outcome> {
    if (this.stopping.aborted) return Promise.reject(new Interrupted());
    const share = this.findShare(identity) ?? this.startShare(identity, build);
    const used = this.join(share).finally(() => this.building.delete(used));
    this.building.add(used);
    return used;
  }

  /** Stops builds under way, then releases. Gives the failures, which have also been reported. */
  close(): Promise<unknown[]> {
    this.stop();
    return (this.closed ??= this.releaseAll());
  }

  /** Waits for a shared build. If this scope stops first, the build is stopped unless others use it. */
  private join(share: SharedBuild): Promise<Outcome> {
    share.users += 1;
    return new Promise((resolve, reject) => {
      let left = false;
      const stopListening = onAbort(this.stopping, () => {
        left = share.users > 1;
        if (left) {
          share.users -= 1;
          reject(new Interrupted());
        } else {
          this.tree.shares.delete(share);
          share.scope.stop();
        }
      });
      const settle = (): void => {
        stopListening();
        // The finalizer is added on completion, so a service is released before those it was built from.
        if (!left) this.finalizers.push(() => this.leave(share));
        resolve(share.outcome);
      };
      share.outcome.then(settle, settle);
    });
  }

  private findShare({ recipe, realm, services }: Identity): SharedBuild | undefined {
    return [...this.tree.shares].find(
      (share) => share.recipe === recipe && share.realm === realm && sameEntries(share.services, services),
    );
  }

  private startShare(identity: Identity, build: (scope: Scope) => Promise<Outcome>): SharedBuild {
    const scope = new Scope(this.tree, this.tree.stopping);
    const outcome = build(scope);
    const share = { ...identity, scope, outcome, users: 0 };
    const forget = (): boolean => this.tree.shares.delete(share);
    this.tree.shares.add(share);
    // A failure is not shared with later users: a retry must try again.
    outcome.then((result) => result.isErr() && forget(), forget);
    return share;
  }

  private async leave(share: SharedBuild): Promise<unknown[]> {
    share.users -= 1;
    if (share.users > 0) return [];
    this.tree.shares.delete(share);
    return share.scope.close();
  }

  private async releaseAll(): Promise<unknown[]> {
    while (this.building.size > 0) await Promise.allSettled(this.building);
    const failures: unknown[] = [];
    for (let next; (next = this.finalizers.pop());) failures.push(...(await next()));
    return failures;
  }
}
