import { Inject, Injectable } from '@nestjs/common';
import type { Actor, Stored, UserId } from 'strata-server';
import { EVENT_BUS, Feed, GAP, type EventBus, type Topic } from 'strata-server/kit';
import type { Note } from './note.js';

function topicOf(owner: UserId): Topic<Note> {
  return `notes:${owner}`;
}

@Injectable()
export class NoteEvents {
  constructor(@Inject(EVENT_BUS) private readonly bus: EventBus) {}

  announce(note: Note): Stored<unknown> {
    return this.bus.publish(topicOf(note.ownerId), note);
  }

  /** A gap means that notes were missed, so the subscriber has to come back and refetch. */
  watch(actor: Actor): Feed<Note> {
    const feed: Feed<Note> = new Feed((push) =>
      this.bus.listen(topicOf(actor.id), (note) => (note === GAP ? feed.breakOff() : push(note))),
    );
    return feed;
  }
}
