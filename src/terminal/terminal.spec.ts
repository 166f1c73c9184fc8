import { RANDOM } from '../platform/random/random.js';
import { Layer } from '../layer/index.js';
import { PALETTE, paletteFor } from './palette.js';
import { PLAY_OPTIONS, TERMINAL, type PlayOptions, type Screen } from './ports.js';
import { RunLoop } from './run-loop.js';
import { TerminalModule } from './terminal.module.js';

/** Plays a script against a computer that takes the first of its good moves. `unread` is what a quit left over. */
async function playing(script: string[], options: PlayOptions = { level: 'RANDOM', piece: 'CROSS' }) {
  const screens: Screen[] = [];
  const unread = [...script];
  const scripted = Layer.fromValue(TERMINAL, {
    show: (screen) => screens.push(screen),
    readLine: () => Promise.resolve(unread.shift()),
  });
  const layer = TerminalModule.provide(
    scripted,
    Layer.fromValue(PLAY_OPTIONS, options),
    Layer.fromValue(PALETTE, paletteFor({}, {})),
    Layer.fromValue(RANDOM, { next: () => 0 }),
  );
  await using app = (await layer.build())._unsafeUnwrap();
  await app.get(RunLoop).run();
  return { screens, last: screens.at(-1)!, unread };
}

const cells = ({ content }: Screen) => content.replace(/[^\dXO]/g, '');

it("shows free fields' numbers, and the computer's reply, whatever the case and spaces", async () => {
  const { screens } = await playing(['  NEW  Game ', ' 5 ']);
  expect(screens.slice(1).map(cells)).toEqual(['123456789', 'O234X6789']);
});

it('lets the computer start when the player is O', async () => {
  expect(cells((await playing(['new game'], { level: 'PERFECT', piece: 'NOUGHT' })).last)).toBe('X23456789');
});

it.each([
  [[], 'dance', 'not a command'],
  [[], 'resume', 'no game to resume'],
  [['new game', '5'], '1', 'Field 1 is taken'],
  [['new game'], '10', 'from 1 to 9'],
  [['new game'], '', 'from 1 to 9'],
  [['new game', 'menu', 'quit'], 'maybe', 'yes or no'],
])('after %j, changes only the footer at %j', async (script, input, words) => {
  const [before, after] = (await playing([...script, input])).screens.slice(-2);
  expect(after).toEqual({ ...before, footer: expect.stringContaining(words) });
  expect(after?.footer).not.toBe(before?.footer);
});

it('suspends and resumes a game, which "no" keeps and "yes" gives up', async () => {
  const suspended = ['new game', '5', 'menu', 'new game'];
  expect(cells((await playing([...suspended, 'no', 'resume'])).last)).toBe('O234X6789');
  expect(cells((await playing([...suspended, 'yes'])).last)).toBe('123456789');
});

it('quits at once, or after asking if a game is suspended', async () => {
  expect((await playing(['quit', 'more'])).unread).toEqual(['more']);
  const { last, unread } = await playing(['new game', 'menu', 'quit', 'no', 'quit', 'yes', 'more']);
  expect([last.header, unread]).toEqual(['Quit?', ['more']]);
});

it.each([
  ['789', 'You win!'],
  ['457', 'The computer wins.'],
  ['24579', 'It is a draw.'],
])('ends %s with "%s", and then takes anything for the menu', async (fields, header) => {
  const { screens, last } = await playing(['new game', ...Array.from(fields), 'anything']);
  expect([screens.at(-2)?.header, last]).toEqual([header, screens[0]]);
});

it('uses colour on a terminal, unless NO_COLOR is set', () => {
  const isColoured = (isTTY: boolean, variables = {}) => paletteFor({ isTTY }, variables).cross('X') !== 'X';
  expect([isColoured(true), isColoured(true, { NO_COLOR: '1' }), isColoured(false)]).toEqual([
    true,
    false,
    false,
  ]);
});
