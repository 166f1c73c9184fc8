import type { FactoryProvider } from '@nestjs/common';
import { okAsync } from 'neverthrow';
import {
  JOURNAL_EXTRAS,
  JOURNAL_REPOSITORY,
  type JournalExtras,
  type JournalRepository,
} from '../../features/todos/ports/journal.repository.js';

/** A journal that was written against a release has one count for all actors, and reserves no list's id. */
export const JOURNAL_EXTRAS_PROVIDER: FactoryProvider = {
  provide: JOURNAL_EXTRAS,
  inject: [JOURNAL_REPOSITORY],
  useFactory: (journal: JournalRepository): JournalExtras => ({
    trimOthers: (...values) => journal.trimOthers?.(...values) ?? okAsync(),
    formerOwners: (...values) => journal.formerOwners?.(...values) ?? okAsync([]),
  }),
};
