import { GAP, type Listener } from './event-bus.js';

/** Keeps this process's listeners by topic. */
export class Listeners {
  private readonly byTopic = new Map<string, Set<Listener<unknown>>>();

  add(topic: string, listener: Listener<never>): () => void {
    const listeners = this.byTopic.get(topic) ?? new Set();
    this.byTopic.set(topic, listeners.add(listener as Listener<unknown>));
    return () => {
      if (listeners.delete(listener as Listener<unknown>) && listeners.size === 0) this.byTopic.delete(topic);
    };
  }

  deliver(topic: string, message: unknown): void {
    for (const listener of [...(this.byTopic.get(topic) ?? [])]) listener(message);
  }

  announceGap(): void {
    for (const topic of [...this.byTopic.keys()]) this.deliver(topic, GAP);
  }
}
