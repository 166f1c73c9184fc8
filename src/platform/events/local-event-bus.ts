import { Injectable } from '@nestjs/common';
import { okAsync } from 'neverthrow';
import type { Stored } from '../results/results.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../database/unit-of-work.js';
import { Inject } from '../../layer/index.js';
import type { EventBus, Listener, Topic } from './event-bus.js';
import { Listeners } from './listeners.js';

/** Delivers events to the listeners of this process only. */
@Injectable()
export class LocalEventBus implements EventBus {
  private readonly listeners = new Listeners();

  constructor(@Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork) {}

  publish<Message>(topic: Topic<Message>, message: Message): Stored<unknown> {
    this.unitOfWork.afterCommit(() => this.listeners.deliver(topic, message));
    return okAsync();
  }

  listen<Message>(topic: Topic<Message>, listener: Listener<Message>): () => void {
    return this.listeners.add(topic, listener);
  }
}
