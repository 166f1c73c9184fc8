import { Layer } from '../../layer/index.js';
import { CLOCK, systemClock } from './clock.js';
import { IDS, uuidV7Ids } from './ids.js';
import { RANDOM, systemRandom } from './random.js';

export const CoreModule = Layer.module('CoreModule', {
  providers: [
    Layer.fromValue(CLOCK, systemClock),
    Layer.fromValue(RANDOM, systemRandom),
    Layer.fromValue(IDS, uuidV7Ids),
  ],
  exports: [CLOCK, RANDOM, IDS],
});
