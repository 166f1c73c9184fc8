import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { Inject } from '../../layer/index.js';
import { EVENT_BUS, type EventBus, GAP, type Topic } from '../events/event-bus.js';
import { createHook } from '../hooks/hook.js';
import { Hooks } from '../hooks/hooks.js';
import { type Logger, LOGGER } from '../observability/logger.js';
import type { Stored } from '../results/results.js';
import { type Clock, CLOCK, type Instant } from '../time/clock.js';
import { type BackgroundTask, TaskRunner } from './task-runner.js';

/**
 * Marks a method that does the work which is due, and returns when more will be due. A server calls it at
 * start, at that time, and when `Background` is told of work under its name, such as "send reminders".
 */
export const BackgroundWork = createHook<BackgroundTask, string>();

function topicOf(name: string): Topic<Instant> {
  return `background:${name}`;
}

/** Runs the features' timed work while a server is up. A command runs none, but can schedule some. */
@Injectable()
export class Background implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly runners: TaskRunner[] = [];

  constructor(
    @Inject(EVENT_BUS) private readonly events: EventBus,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly http: HttpAdapterHost,
    private readonly hooks: Hooks = new Hooks(),
  ) {}

  /** Tells every server that work is due at this time. Call it in the unit of work that stores that work. */
  dueAt(name: string, at: Instant): Stored<unknown> {
    return this.events.publish(topicOf(name), at);
  }

  /** Makes this server run the named task now. */
  wake(name: string): void {
    for (const runner of this.runners) if (runner.name === name) runner.wake();
  }

  onApplicationBootstrap(): void {
    // Whatever its type says, an application without a server has no adapter.
    if (!(this.http.httpAdapter as object | undefined)) return;
    for (const { run, options: name } of this.hooks.of(BackgroundWork)) {
      const runner = new TaskRunner(name, run, this.clock, this.logger);
      this.runners.push(runner);
      this.events.listen(topicOf(name), (at) => runner.wake(at === GAP ? undefined : at));
      runner.start();
    }
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.runners.map((runner) => runner.stop()));
  }
}
