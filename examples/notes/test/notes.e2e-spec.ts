import { mkdtempSync, rmSync } from 'node:fs';
import type { Server } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { INestApplication } from '@nestjs/common';
import { createTestingModule } from 'strata-server/testing';
import request from 'supertest';
import { NotesModule } from '../src/notes/notes.module.js';

const CREATE_NOTE = 'mutation { createNote(text: "Tea") { text } }';
const TODOS = '{ todos { nodes { title origin { text } } } }';

const folder = mkdtempSync(join(tmpdir(), 'notes-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe.each([
  ['memory', 'memory:'],
  ['SQLite', `sqlite:${join(folder, 'notes.db')}`],
])('notes on %s', (_store, DATABASE_URL) => {
  let app: INestApplication<Server>;

  async function send(query: string, token?: string) {
    const headers = token ? { authorization: `Bearer ${token}` } : {};
    return (await request(app.getHttpServer()).post('/graphql').set(headers).send({ query })).body;
  }

  async function signUp(alias: string): Promise<string> {
    const reply = await send(
      `mutation { signUp(input: { alias: "${alias}", password: "long enough" }) { token } }`,
    );
    return reply.data.signUp.token;
  }

  beforeAll(async () => {
    const module = await createTestingModule({
      features: [NotesModule],
      settings: { DATABASE_URL },
    }).compile();
    app = await module.createNestApplication().init();
  });

  afterAll(() => app.close());

  it('is locked', async () => {
    expect((await send(CREATE_NOTE)).errors[0].extensions.code).toBe('UNAUTHENTICATED');
  });

  it('adds a todo that leads back to the note', async () => {
    const ada = await signUp('ada');
    expect(await send(CREATE_NOTE, ada)).toEqual({ data: { createNote: { text: 'Tea' } } });
    expect((await send(TODOS, ada)).data.todos.nodes).toEqual([
      { title: 'Follow up: Tea', origin: { text: 'Tea' } },
    ]);
  });

  it('rolls back the todo of a refused note', async () => {
    const grace = await signUp('grace');
    await send(CREATE_NOTE, grace);
    expect((await send(CREATE_NOTE, grace)).errors[0].extensions.code).toBe('DUPLICATE_NOTE');
    expect((await send(TODOS, grace)).data.todos.nodes).toHaveLength(1);
  });
});
