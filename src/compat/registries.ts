// The registries that constructors used to fill. Each adds a handler to the hook that has replaced it.

import { AssignedTables, ProvidesTables } from '../features/challenges/assigned-tables.js';
import {
  BeforeUserDeleted,
  LocksForUserDeletion,
  OnTimeZoneChanged,
  OnUserDeleted,
  UserDeletions,
} from '../features/users/user-hooks.js';
import type { User } from '../features/users/user.js';
import { UserService } from '../features/users/user.service.js';
import { Background, BackgroundWork } from '../platform/background/background.js';
import { Housekeeping, OnHousekeeping } from '../platform/background/housekeeping.js';
import type { BackgroundTask } from '../platform/background/task-runner.js';
import { FeatureRoutes, ProvidesRoutes, type Site } from '../platform/http/feature-routes.js';
import type { Route } from '../platform/http/route.js';
import type { UserId } from '../platform/identity/actor.js';
import type { Authenticator } from '../platform/identity/authenticator.js';
import { AuthenticatesTokens, TokenAuthenticator } from '../platform/identity/token-authenticator.js';
import type { Stored } from '../platform/results/results.js';
import type { Instant } from '../platform/time/clock.js';
import { addHandler, addMembers } from './add-members.js';

export type Sweep = () => Stored<number>;

export interface BackgroundJob {
  dueAt(at: Instant): Stored<unknown>;
  wake(): void;
}

export interface Bequest {
  concerns(user: UserId): Stored<UserId[]>;
  carryOut: (user: UserId) => Stored<unknown>;
}

declare module '../platform/background/housekeeping.js' {
  interface Housekeeping {
    /** @deprecated Mark a method with `OnHousekeeping` from `strata-server/kit`. */
    register(what: string, sweep: () => Stored<number>): void;
    /** @deprecated Mark a method with `OnHousekeeping` from `strata-server/kit`, and give it a `batchSize`. */
    registerInBatches(what: string, size: number, sweep: (limit: number) => Stored<number>): void;
  }
}

addMembers(
  class extends Housekeeping {
    override register(name: string, sweep: () => Stored<number>): void {
      addHandler(this['hooks'], OnHousekeeping, { name }, () => sweep());
    }

    override registerInBatches(
      name: string,
      batchSize: number,
      sweep: (limit: number) => Stored<number>,
    ): void {
      addHandler(this['hooks'], OnHousekeeping, { name, batchSize }, sweep);
    }
  },
);

declare module '../platform/background/background.js' {
  interface Background {
    /** @deprecated Mark a method with `BackgroundWork` from `strata-server/kit`. */
    register(what: string, task: BackgroundTask): BackgroundJob;
  }
}

addMembers(
  class extends Background {
    override register(name: string, task: BackgroundTask): BackgroundJob {
      addHandler(this['hooks'], BackgroundWork, name, task);
      return { dueAt: (at) => this.dueAt(name, at), wake: () => this.wake(name) };
    }
  },
);

declare module '../platform/identity/token-authenticator.js' {
  interface TokenAuthenticator {
    /** @deprecated Mark a method with `AuthenticatesTokens` from `strata-server/kit`. */
    register(prefix: string, authenticator: Authenticator): void;
  }
}

addMembers(
  class extends TokenAuthenticator {
    override register(prefix: string, authenticator: Authenticator): void {
      addHandler(this['hooks'], AuthenticatesTokens, { prefix }, (token) =>
        authenticator.authenticate(token),
      );
    }
  },
);

declare module '../platform/http/feature-routes.js' {
  interface FeatureRoutes {
    /** @deprecated Mark a method with `ProvidesRoutes` from `strata-server/kit`. */
    add(make: (site: Site) => Route[]): void;
  }
}

addMembers(
  class extends FeatureRoutes {
    override add(make: (site: Site) => Route[]): void {
      addHandler(this['hooks'], ProvidesRoutes, undefined, make);
    }
  },
);

declare module '../features/challenges/assigned-tables.js' {
  interface AssignedTables {
    /** @deprecated Mark a method with `ProvidesTables` from `strata-server/kit`. */
    register(source: (learner: UserId) => Stored<readonly number[]>): void;
  }
}

addMembers(
  class extends AssignedTables {
    override register(source: (learner: UserId) => Stored<readonly number[]>): void {
      addHandler(this['hooks'], ProvidesTables, undefined, source);
    }
  },
);

declare module '../features/users/user-hooks.js' {
  interface UserDeletions {
    /** @deprecated Mark a method with `OnUserDeleted` from `strata-server/kit`. */
    register(farewell: (user: UserId) => Stored<unknown>): void;
    /** @deprecated Mark methods with `LocksForUserDeletion` and `BeforeUserDeleted` from `strata-server/kit`. */
    registerBequest(bequest: Bequest): void;
  }
}

addMembers(
  class extends UserDeletions {
    override register(farewell: (user: UserId) => Stored<unknown>): void {
      addHandler(this['hooks'], OnUserDeleted, undefined, farewell);
    }

    override registerBequest(bequest: Bequest): void {
      addHandler(this['hooks'], LocksForUserDeletion, undefined, (user) => bequest.concerns(user));
      addHandler(this['hooks'], BeforeUserDeleted, undefined, (user) => bequest.carryOut(user));
    }
  },
);

declare module '../features/users/user.service.js' {
  interface UserService {
    /** @deprecated Mark a method with `OnTimeZoneChanged` from `strata-server/kit`. */
    onNewZone(listener: (user: User) => Stored<unknown>): void;
  }
}

addMembers(
  class extends UserService {
    override onNewZone(listener: (user: User) => Stored<unknown>): void {
      addHandler(this['hooks'], OnTimeZoneChanged, undefined, listener);
    }
  },
);
