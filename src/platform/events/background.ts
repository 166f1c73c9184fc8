import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { Inject } from '../../layer/index.js';
import { CLOCK, type Clock, type Instant } from '../core/clock.js';
import { LOGGER, type Logger } from '../core/logger.js';
import type { Stored } from '../core/results.js';
import { Waker, type Round } from '../core/waker.js';
import { EVENT_BUS, GAP, type EventBus, type Topic } from './event-bus.js';

export interface BackgroundJob {
  /** Tells every server of work that is due then. Call it in the unit of work that stores that work. */
  dueAt(at: Instant): Stored<unknown>;
  /** Has this server look again. */
  wake(): void;
}

/** Runs the features' timed work while a server is up. A command runs none, but can leave some for the servers. */
@Injectable()
export class Background implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly wakers: Waker[] = [];

  constructor(
    @Inject(EVENT_BUS) private readonly events: EventBus,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly http: HttpAdapterHost,
  ) {}

  /** @example background.register('send reminders', () => this.sendDue()) */
  register(what: string, round: Round): BackgroundJob {
    const waker = new Waker(what, round, this.clock, this.logger);
    const topic: Topic<Instant> = `background:${what}`;
    this.wakers.push(waker);
    this.events.listen(topic, (at) => waker.wake(at === GAP ? undefined : at));
    return { dueAt: (at) => this.events.publish(topic, at), wake: () => waker.wake() };
  }

  onApplicationBootstrap(): void {
    // Whatever its type says, an application without a server has no adapter.
    if (this.http.httpAdapter as object | undefined) for (const waker of this.wakers) waker.start();
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.wakers.map((waker) => waker.stop()));
  }
}
