import { okAsync } from 'neverthrow';
import { JOIN_CODES } from '../../src/features/classes/join-code.js';
import { newPushKeys } from '../../src/features/reminders/channels/channel.js';
import { CHANNEL_REPOSITORY } from '../../src/features/reminders/channels/channel.repository.js';
import { ReminderSender } from '../../src/features/reminders/timetable/reminder-sender.js';
import { JOURNAL_REPOSITORY } from '../../src/features/todos/index.js';
import { IDS } from '../../src/platform/random/ids.js';
import { Background } from '../../src/platform/background/background.js';
import {
  createTestingModule,
  GraphqlClient,
  type GraphqlReply,
  TestApp,
  type TestClock,
} from '../../src/testing/index.js';
import { emptyStore, type StoreKind } from '../support/stores.js';

/** Nothing is sent there, as the background work is stopped. */
export const NOWHERE = 'http://127.0.0.1:1';

export const idNumber = (count: number) => `01900000-0000-7000-8000-${count.toString(16).padStart(12, '0')}`;

const PUSH_KEYS = newPushKeys();

/** The app on one store, with nothing left to chance but its tokens. Replies give a token's number instead. */
export class Replica {
  private readonly tokens: string[] = [];

  private constructor(
    readonly kind: StoreKind,
    readonly app: TestApp,
  ) {}

  static async start(kind: StoreKind, clock: TestClock, seed: number) {
    const settings = {
      DATABASE_URL: await emptyStore(kind),
      STRATA_REQUESTS_PER_MINUTE: '10000000',
      STRATA_PUSH_HOSTS: NOWHERE,
      STRATA_NTFY_URL: NOWHERE,
    };
    let count = 0;
    const app = await TestApp.start(
      createTestingModule({ clock, seed, settings })
        .overrideProvider(IDS)
        .useValue({ next: () => idNumber(++count) })
        .overrideProvider(JOIN_CODES)
        .useValue({ next: () => `CODE-${++count}` }),
    );
    // It is in every cursor for catching up, and is meant to differ between databases.
    jest.spyOn(app.get(JOURNAL_REPOSITORY), 'epoch').mockReturnValue(okAsync('0'));
    // Reminders are sent between two requests, and the keys are the same everywhere.
    await app.get(Background).onModuleDestroy();
    (await app.get(CHANNEL_REPOSITORY).offerPushKeys(PUSH_KEYS))._unsafeUnwrap();
    await app.admin();
    return new Replica(kind, app);
  }

  async request(
    token: number | undefined,
    query: string,
    variables: Record<string, unknown>,
  ): Promise<GraphqlReply> {
    (await this.app.get(ReminderSender).sendDue())._unsafeUnwrap();
    const client = new GraphqlClient(this.app.url, token === undefined ? undefined : this.tokens[token]);
    const text = JSON.stringify(await client.request(query, variables), (key, value: unknown) =>
      key === 'token' ? this.tokens.push(value as string) - 1 : value,
    );
    return JSON.parse(text);
  }
}
