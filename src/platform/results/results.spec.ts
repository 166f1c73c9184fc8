import { setImmediate } from 'node:timers/promises';
import { errAsync, ok, okAsync, ResultAsync } from 'neverthrow';
import { together } from './results.js';

const broken = () => new ResultAsync(Promise.reject(new Error('Broken')));

describe('together', () => {
  it('gives the values in order, with a gap where nothing was started', async () => {
    const late = ResultAsync.fromSafePromise(setImmediate('late'));
    expect(await together([late, undefined, okAsync('early')])).toEqual(ok(['late', undefined, 'early']));
  });

  it('gives the first failure in order, and prefers it to a defect', async () => {
    const late = ResultAsync.fromSafePromise(setImmediate()).andThen(() => errAsync('first'));
    expect((await together([broken(), late, errAsync('second')]))._unsafeUnwrapErr()).toBe('first');
  });

  it('throws a defect only after every other part has ended', async () => {
    let hasEnded = false;
    const slow = ResultAsync.fromSafePromise(setImmediate().then(() => (hasEnded = true)));
    await expect(together([broken(), slow])).rejects.toThrow('Broken');
    expect(hasEnded).toBe(true);
  });
});
