import type { OnApplicationShutdown } from '@nestjs/common';
import { LayerFailure } from './attempt.js';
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
        if (outcome.isOk()) return outcome.value;
        this.failures.push(new LayerFailure(outcome.error));
      } catch (defect) {
        this.failures.push(defect);
      }
    }
    // Nest gives up at the first exception and calls no hook, so release before it hears of one.
    await this.onApplicationShutdown();
    throw this.failures[0];
  }

  async onApplicationShutdown(): Promise<void> {
    this.scope.stop();
    await this.scope.close();
  }
}
