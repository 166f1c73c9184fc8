import type { OnApplicationShutdown } from '@nestjs/common';
import { LayerFailure } from './attempt.js';
import { Interrupted } from './interruption.js';
import { runStep, type Step } from './plan.js';
import type { Scope } from './scope.js';
import type { Services } from './services.js';

/** Ties a scope to one Nest application: it closes at shutdown, or as soon as a layer fails. */
export class Lifetime implements OnApplicationShutdown {
  private readonly failures: unknown[] = [];

  constructor(private readonly scope: Scope) {}

  async build(step: Step, services: Services, overrides: Services): Promise<Services> {
    if (this.failures.length === 0) {
      try {
        const outcome = await runStep(step, this.scope, services, overrides);
        if (outcome.isErr()) this.failures.push(new LayerFailure(outcome.error));
        else if (this.scope.stopping.aborted) this.failures.push(new Interrupted());
        else return outcome.value;
      } catch (defect) {
        this.failures.push(defect);
      }
    }
    // Nest gives up at the first exception and calls no hook, so release before it hears of one.
    await this.onApplicationShutdown();
    throw this.failures[0];
  }

  async onApplicationShutdown(): Promise<void> {
    await this.scope.close();
  }
}
