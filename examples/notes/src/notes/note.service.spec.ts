import { Test, type TestingModule } from '@nestjs/testing';
import { errAsync, okAsync } from 'neverthrow';
import { storeUnavailable, TodoService, type Actor } from 'strata-server';
import { provideRepository, uuidV7Ids } from 'strata-server/kit';
import { coreProviders } from 'strata-server/testing';
import { NoteEvents } from './note-events.js';
import { DUPLICATE_NOTE } from './note.js';
import { NOTE_REPOSITORY } from './note.repository.js';
import { NoteService } from './note.service.js';
import { MemoryNoteRepository } from './storage/note.memory-repository.js';
import { SqlNoteRepository } from './storage/note.sql-repository.js';

describe('NoteService', () => {
  const ada: Actor = { id: uuidV7Ids.next(), role: 'MEMBER', timeZone: 'UTC' };
  const createTodo = jest.fn(() => okAsync({ id: uuidV7Ids.next() }) as unknown);
  let module: TestingModule;
  let notes: NoteService;

  beforeEach(async () => {
    module = await Test.createTestingModule({
      providers: [
        ...coreProviders(),
        provideRepository(NOTE_REPOSITORY, { memory: MemoryNoteRepository, sql: SqlNoteRepository }),
        { provide: TodoService, useValue: { create: createTodo } },
        NoteEvents,
        NoteService,
      ],
    }).compile();
    notes = module.get(NoteService);
  });

  afterEach(() => module.close());

  it('announces a note', async () => {
    const feed = module.get(NoteEvents).watch(ada);
    const note = (await notes.create(ada, { text: ' Tea ' }))._unsafeUnwrap();
    expect(note.text).toBe('Tea');
    expect(await feed.next()).toEqual({ value: note });
  });

  it('refuses an empty note', async () => {
    expect(await notes.create(ada, { text: ' ' })).toMatchObject({ error: { fields: [{ path: 'text' }] } });
  });

  it('refuses the same note twice', async () => {
    expect((await notes.create(ada, { text: 'Tea' })).isOk()).toBe(true);
    expect(await notes.create(ada, { text: 'Tea' })).toMatchObject({ error: DUPLICATE_NOTE });
  });

  it('passes on the failure to make a todo', async () => {
    const error = storeUnavailable('down');
    createTodo.mockReturnValueOnce(errAsync(error));
    expect(await notes.create(ada, { text: 'Tea' })).toMatchObject({ error });
  });
});
