import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { Result } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { EVENT_BUS, type EventBus } from '../../../platform/events/event-bus.js';
import { Feed } from '../../../platform/events/feed.js';
import { type Logger, LOGGER } from '../../../platform/observability/logger.js';
import type { InvalidInput } from '../../../platform/results/errors.js';
import { validate } from '../../../platform/text/validation.js';
import { PLAYERS_TOPIC } from '../../users/index.js';
import { SCORES_TOPIC } from '../progress/progress.service.js';
import { type LeaderboardRequest, type LeaderboardRow, leaderboardSchema, PERIODS } from './leaderboard.js';
import { LeaderboardService } from './leaderboard.service.js';

const COALESCE_MS = 250;

interface Watcher extends LeaderboardRequest {
  readonly push: (rows: LeaderboardRow[]) => void;
  sent?: LeaderboardRow[];
}

/** Pushes the leaderboard to subscribers. Under any load, it reads a period at most four times a second. */
@Injectable()
export class LiveLeaderboard {
  private readonly watchers = new Set<Watcher>();
  private stopListening: (() => void)[] = [];
  private isStale = false;
  /** The timer stays set from the first change until its refresh ends, so refreshes never overlap. */
  private timer: NodeJS.Timeout | undefined;

  constructor(
    @Inject(EVENT_BUS) private readonly events: EventBus,
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly leaderboard: LeaderboardService,
  ) {}

  watch(request: LeaderboardRequest): Result<Feed<LeaderboardRow[]>, InvalidInput> {
    return validate(leaderboardSchema, request).map(
      (checked) => new Feed((push) => this.add({ ...checked, push })),
    );
  }

  private add(watcher: Watcher): () => void {
    if (this.watchers.add(watcher).size === 1) {
      this.stopListening = [SCORES_TOPIC, PLAYERS_TOPIC].map((topic) =>
        this.events.listen(topic, () => this.markStale()),
      );
    }
    return () => {
      this.watchers.delete(watcher);
      if (this.watchers.size === 0) for (const stop of this.stopListening) stop();
    };
  }

  private markStale(): void {
    this.isStale = true;
    this.timer ??= setTimeout(() => {
      this.isStale = false;
      void this.refresh()
        .catch((error: unknown) => this.logger.error({ error }, 'The live leaderboard met a defect'))
        .finally(() => {
          this.timer = undefined;
          if (this.isStale) this.markStale();
        });
    }, COALESCE_MS).unref();
  }

  private async refresh(): Promise<void> {
    for (const period of PERIODS) {
      const watchers = [...this.watchers].filter((watcher) => watcher.period === period);
      if (watchers.length === 0) continue;
      const top = await this.leaderboard.top({
        period,
        first: Math.max(...new Set(watchers.map(({ first }) => first))),
      });
      if (top.isErr()) this.isStale = true;
      else for (const watcher of watchers) send(watcher, top.value.slice(0, watcher.first));
    }
  }
}

function send(watcher: Watcher, rows: LeaderboardRow[]): void {
  if (!isDeepStrictEqual(rows, watcher.sent)) watcher.push((watcher.sent = rows));
}
