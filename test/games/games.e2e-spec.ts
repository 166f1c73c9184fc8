import { GAME_REPOSITORY } from '../../src/features/games/game.repository.js';
import { GameService } from '../../src/features/games/game.service.js';
import type { SignedInClient, TestApp } from '../../src/testing/index.js';
import { badFields, codeOf, startApp } from '../support/app.js';
import { connect } from '../support/sockets.js';
import { STORES } from '../support/stores.js';

const GAME = '{ id board moves turn status winner computer cross { alias } nought { alias } }';
const CREATE = `mutation ($input: CreateGameInput!) { createGame(input: $input) ${GAME} }`;
const MOVE = `mutation ($id: ID!, $field: Int!) { playMove(gameId: $id, field: $field) ${GAME} }`;
const RESIGN = `mutation ($id: ID!) { resignGame(id: $id) ${GAME} }`;
const CHANGES = `subscription ($id: ID) { gameChanged(id: $id) ${GAME} }`;

describe.each(STORES)('games on %s', (kind) => {
  let app: TestApp;
  let ada: SignedInClient;
  let bob: SignedInClient;
  const againstBob = () => ada.run(CREATE, { input: { opponentAlias: bob.user.alias.toUpperCase() } });

  beforeAll(async () => (app = await startApp(kind)));
  beforeEach(async () => ([ada, bob] = [await app.signUp(), await app.signUp()]));
  afterAll(() => app.close());

  it('lets two clients play over sockets to a win on the ninth move, and tells nobody else', async () => {
    const eve = await app.signUp();
    const sockets = await Promise.all([ada, bob, eve].map(connect));
    const [adas, bobs, eves] = await Promise.all(sockets.map((socket) => socket.subscribe(CHANGES)));
    const { id } = await againstBob();
    expect(await bobs!.event()).toMatchObject({ id, turn: 'CROSS', nought: { alias: bob.user.alias } });
    await adas!.event();

    let game;
    for (const [index, field] of [1, 2, 3, 4, 5, 6, 8, 7, 9].entries()) {
      game = (await sockets[index % 2]!.request(MOVE, { id, field })).data.playMove;
      expect([await adas!.event(), await bobs!.event()]).toEqual([game, game]);
    }
    expect(game).toMatchObject({ status: 'WON', winner: 'CROSS', turn: null });

    const own = await eve.run(CREATE, { input: { computer: 'RANDOM' } });
    expect(await eves!.event()).toEqual(own);
  });

  it('lets the computer open and reply', async () => {
    const game = await ada.run(CREATE, { input: { computer: 'PERFECT', piece: 'NOUGHT' } });
    expect(game).toMatchObject({ cross: null, turn: 'NOUGHT', moves: [expect.any(Number)] });
    const { moves, board } = await ada.run(MOVE, { ...game, field: game.moves[0] === 1 ? 2 : 1 });
    expect([moves.length, board.filter((piece: string) => piece === 'CROSS').length]).toEqual([3, 2]);
  });

  it('refuses a bad field, a move out of turn, a taken field and a finished game', async () => {
    const { id } = await againstBob();
    expect([
      await badFields(ada.request(MOVE, { id, field: 0 })),
      await badFields(ada.request(MOVE, { id, field: 10 })),
    ]).toEqual([['field'], ['field']]);
    expect(await codeOf(bob.request(MOVE, { id, field: 1 }))).toBe('CONFLICT');
    await ada.run(MOVE, { id, field: 1 });
    expect(await codeOf(bob.request(MOVE, { id, field: 1 }))).toBe('CONFLICT');
    expect(await ada.run(RESIGN, { id })).toMatchObject({ status: 'RESIGNED', winner: 'NOUGHT', turn: null });
    expect([
      await codeOf(bob.request(MOVE, { id, field: 2 })),
      await codeOf(bob.request(RESIGN, { id })),
    ]).toEqual(['CONFLICT', 'CONFLICT']);
  });

  it('needs just one opponent, who is somebody else', async () => {
    const inputs = [
      {},
      { computer: 'RANDOM', opponentAlias: bob.user.alias },
      { opponentAlias: ada.user.alias },
      { opponentAlias: 'nobody' },
    ];
    const codes = await Promise.all(inputs.map((input) => codeOf(ada.request(CREATE, { input }))));
    expect(codes).toEqual(['BAD_USER_INPUT', 'BAD_USER_INPUT', 'BAD_USER_INPUT', 'NOT_FOUND']);
  });

  it('lets one of two moves at once succeed', async () => {
    const { id } = await againstBob();
    const codes = await Promise.all([1, 2].map((field) => codeOf(ada.request(MOVE, { id, field }))));
    expect(codes.sort()).toEqual(['CONFLICT', 'OK']);
  });

  it('lets one of two moves at once succeed against the computer, whose reply gives the turn back', async () => {
    const { id } = await ada.run(CREATE, { input: { computer: 'PERFECT' } });
    const actor = { id: ada.user.id as any, role: 'MEMBER' as const, timeZone: 'UTC' };
    // Both have arrived, and have read the game, before either is saved.
    const games = app.get(GAME_REPOSITORY);
    const read = games.find(actor.id, id);
    jest.spyOn(games, 'find').mockReturnValueOnce(read).mockReturnValueOnce(read);
    const results = await Promise.all(
      [1, 9].map(async (field) => app.get(GameService).play(actor, id, field)),
    );
    expect(results.map((result) => result.isOk()).sort()).toEqual([false, true]);
  });

  it("resigns a deleted user's open games, and tells the other player", async () => {
    const [, { id }] = [await againstBob(), await againstBob()];
    const changes = await (await connect(bob)).subscribe(CHANGES, { id });
    await ada.run('mutation ($id: ID!) { deleteUser(id: $id) }', ada.user);
    expect(await changes.event()).toMatchObject({ id, status: 'RESIGNED', winner: 'NOUGHT', cross: null });
    expect(await bob.run('{ games(status: RESIGNED) { totalCount } }')).toEqual({ totalCount: 2 });
  });
});
