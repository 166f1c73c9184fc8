import { Feed, MAX_BACKLOG } from './feed.js';

function openFeed() {
  const stop = jest.fn();
  let push!: (event: number) => void;
  const feed = new Feed<number>((given) => ((push = given), stop));
  feed.onBreak = jest.fn();
  return { feed, push, stop };
}

it('gives events in order, and wakes a waiting reader when it is closed', async () => {
  const { feed, push, stop } = openFeed();
  push(1);
  push(2);
  expect([await feed.next(), await feed.next()]).toEqual([{ value: 1 }, { value: 2 }]);
  const waiting = feed.next();
  await feed.return();
  expect([(await waiting).done, stop.mock.calls.length]).toEqual([true, 1]);
});

it('ends, and says so, when the backlog is full', async () => {
  const { feed, push, stop } = openFeed();
  for (let event = 0; event < MAX_BACKLOG; event += 1) push(event);
  expect(stop).not.toHaveBeenCalled();
  push(0);
  expect(stop).toHaveBeenCalledTimes(1);
  expect(feed.onBreak).toHaveBeenCalledTimes(1);
  expect((await feed.next()).done).toBe(true);
});
