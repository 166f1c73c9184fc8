import { Test } from '@nestjs/testing';
import { StrataModule } from '../../app.module.js';
import { RANDOM } from '../../platform/random/random.js';
import { someUser } from '../../testing/contracts/contract.js';
import { ChallengeService } from './challenge.service.js';

it('draws both factors from the injected randomness, with both bounds included', async () => {
  const draws = [0, 0.999];
  const module = await Test.createTestingModule({
    imports: [StrataModule.forRoot({ settings: { DATABASE_URL: 'memory:' } })],
  })
    .overrideProvider(RANDOM)
    .useValue({ next: () => draws.shift() })
    .compile();

  const challenge = await module.get(ChallengeService).createRandom(someUser(), 3, 7);

  expect(challenge._unsafeUnwrap()).toMatchObject({ valueA: 3, valueB: 7, origin: 'RANDOM' });
  await module.close();
});
