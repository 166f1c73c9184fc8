import { Injectable } from '@nestjs/common';
import { ResultAsync } from 'neverthrow';
import type { Actor, UserId } from '../../platform/identity/actor.js';
import type { Stored } from '../../platform/results/results.js';
import { EVENT_BUS, GAP, type EventBus, type Topic } from '../../platform/events/event-bus.js';
import { Feed } from '../../platform/events/feed.js';
import { Inject } from '../../layer/index.js';
import { playersOf, type Game, type GameId } from './game.js';

/** Names a player's topic. A game is small, so each event carries all of it and no move is skipped. */
function topicOf(player: UserId): Topic<Game> {
  return `games:${player}`;
}

@Injectable()
export class GameEvents {
  constructor(@Inject(EVENT_BUS) private readonly bus: EventBus) {}

  announce(game: Game): Stored<unknown> {
    return ResultAsync.combine(playersOf(game).map((player) => this.bus.publish(topicOf(player), game)));
  }

  /** Streams changes to the actor's games. It ends if events were lost, as it cannot ask for a refetch. */
  watch(actor: Actor, only: GameId | undefined): Feed<Game> {
    const feed: Feed<Game> = new Feed((push) =>
      this.bus.listen(topicOf(actor.id), (game) => {
        if (game === GAP) feed.breakOff();
        else if (game.id === (only ?? game.id)) push(game);
      }),
    );
    return feed;
  }
}
