import { UnsentReplies } from './unsent-replies.js';

it('cuts off the client that has waited longest, once the unread replies would be too large', () => {
  const unsent = new UnsentReplies(10);
  const cut: string[] = [];
  const hold = (reply: string) => unsent.hold(reply, () => cut.push(reply));
  hold('read').release();
  const oldest = hold('aaaa');
  hold('bbbb');
  expect(cut).toEqual([]);
  hold('cccc');
  oldest.release();
  hold('dddd');
  expect(cut).toEqual(['aaaa', 'bbbb']);
});
