import type { TestApp } from '../../src/testing/index.js';
import { codeOf } from '../support/app.js';
import { SQL_STORES } from '../support/stores.js';
import type { ClientOf } from './support/questions.js';
import { openAsRecorded, RECORDINGS } from './support/recording.js';

const COMPLETE = `mutation ($id: ID!, $version: Int) {
  completeTodo(id: $id, expectedVersion: $version) { completed due { date } }
}`;

const CASES = RECORDINGS.flatMap((recording) =>
  SQL_STORES.map((kind) => [kind, recording.version, recording] as const),
);

describe.each(CASES)('writing to a %s store that %s wrote', (kind, _, recording) => {
  function recorded(name: string): any {
    return Object.values(recording.question(name).answer.data)[0];
  }

  function recordedTodo(title: string) {
    return recorded('every field of every todo').nodes.find((todo: any) => todo.title === title);
  }

  let app: TestApp;
  let clientOf: ClientOf;
  beforeAll(async () => {
    const url = await recording.copyOfStore(kind);
    await (await openAsRecorded(url)).close();
    app = await openAsRecorded(url);
    clientOf = recording.clients(app, kind);
  });
  afterAll(() => app.close());

  it('keeps an old alias taken, in any case', async () => {
    const create = 'mutation { createUser(input: { alias: "ЖЕНЯ", password: "long enough" }) { id } }';
    expect(await codeOf(clientOf('admin').request(create))).toBe('CONFLICT');
  });

  it('changes an old password, and ends the old token', async () => {
    await clientOf('newcomer').run(
      'mutation { changePassword(currentPassword: "correct horse battery", newPassword: "another one") { token } }',
    );
    expect(await clientOf('newcomer').run('{ me { id } }')).toBeNull();
    expect((await app.anonymous.signIn('newcomer', 'another one')).user.alias).toBe('newcomer');
  });

  it('adds a todo to an old list and parent, after all old todos', async () => {
    const parent = recordedTodo('Plan the trip');
    const [list]: [{ id: string; openCount: number }] = recorded('the lists');
    const created = await clientOf('ada').run(
      'mutation ($input: CreateTodoInput!) { createTodo(input: $input) { id parent { id } list { openCount } } }',
      { input: { title: 'Pack', parentId: parent.id, listId: list.id } },
    );
    expect(created).toMatchObject({ parent: { id: parent.id }, list: { openCount: list.openCount + 1 } });
    expect((await clientOf('ada').run('{ todos { nodes { id } } }')).nodes.at(-1).id).toBe(created.id);
  });

  it('returns a monthly todo to the day on which it began', async () => {
    const { id, version, due } = recordedTodo('Pay the rent');
    expect(due.date).toBe('2025-02-28');
    expect(await clientOf('ada').run(COMPLETE, { id, version })).toEqual({
      completed: false,
      due: { date: '2025-03-31' },
    });
  });

  it('ends a counted series after the completions that were left', async () => {
    const { id, version } = recordedTodo('Physiotherapy');
    expect(await clientOf('ada').run(COMPLETE, { id, version })).toMatchObject({ completed: true });
  });

  it('imports only the new line of a file that the release imported', async () => {
    const { file } = recording.question('importing the todo.txt file again').variables as { file: string };
    const longer = Buffer.concat([Buffer.from(file, 'base64'), Buffer.from('\nOil the chain')]);
    const report = await clientOf('ada').run(
      'mutation ($file: Base64!) { importTodos(input: { file: $file }) { imported skipped } }',
      { file: longer.toString('base64') },
    );
    expect(report).toEqual({ imported: 1, skipped: 2 });
  });

  it('adds the answer to an old challenge to the old score', async () => {
    const before: Record<'attempts' | 'points' | 'streak', number> & { badges: string[] } =
      recorded('the practice of ada');
    const { id, valueA, valueB } = recorded('the unanswered challenges').nodes.find(
      ({ origin }: any) => origin === 'ADAPTIVE',
    );
    await clientOf('ada').run(
      'mutation ($id: ID!, $answer: Int!) { attemptChallenge(challengeId: $id, resultAttempt: $answer) { id } }',
      { id, answer: valueA * valueB },
    );
    expect(await clientOf('ada').run('{ practiceStats { attempts points streak badges } }')).toEqual({
      attempts: before.attempts + 1,
      points: before.points + 10,
      streak: before.streak + 1,
      badges: before.badges,
    });
  });

  it('plays an old game to its end', async () => {
    const { id } = recorded('the ONGOING games').nodes.find(({ computer }: any) => computer === null);
    const play = 'mutation ($id: ID!) { playMove(gameId: $id, field: 3) { moves status winner } }';
    expect(await clientOf('ada').run(play, { id })).toEqual({
      moves: [1, 4, 2, 5, 3],
      status: 'WON',
      winner: 'CROSS',
    });
  });

  it('deletes an old user with their points, and leaves their games to the other player', async () => {
    const { id, alias } = await clientOf('zhenya').run('{ me { id alias } }');
    await clientOf('admin').run('mutation ($id: ID!) { deleteUser(id: $id) }', { id });
    const { data } = await clientOf('ada').request(
      '{ leaderboard { player { alias } } games { totalCount } }',
    );
    expect(data.leaderboard).not.toContainEqual({ player: { alias } });
    expect(data.games.totalCount).toBe(recorded('the games of ada').totalCount);
  });
});
