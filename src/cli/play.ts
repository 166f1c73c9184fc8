import { RANDOM, seededRandom, systemRandom } from '../platform/random/random.js';
import type { ComputerLevel } from '../features/games/rules/strategies.js';
import { Layer } from '../layer/index.js';
import { PALETTE, paletteFor } from '../terminal/palette.js';
import { PLAY_OPTIONS } from '../terminal/ports.js';
import { ProcessTerminalLayer } from '../terminal/process-terminal.js';
import { RunLoop } from '../terminal/run-loop.js';
import { TerminalModule } from '../terminal/terminal.module.js';
import type { CommandResult } from './command.js';

export interface PlayFlags {
  readonly level: ComputerLevel;
  readonly piece: 'X' | 'O';
  readonly seed?: number;
}

export function play({ level, piece, seed }: PlayFlags): CommandResult {
  const game = TerminalModule.provide(
    ProcessTerminalLayer,
    Layer.fromValue(PLAY_OPTIONS, { level, piece: piece === 'X' ? 'CROSS' : 'NOUGHT' }),
    Layer.fromValue(PALETTE, paletteFor(process.stdout, process.env)),
    Layer.fromValue(RANDOM, seed === undefined ? systemRandom : seededRandom(seed)),
  );
  return game.build().map(async (built) => {
    await using app = built;
    await app.get(RunLoop).run();
  });
}
