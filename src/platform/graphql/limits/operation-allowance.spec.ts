import { setImmediate } from 'node:timers/promises';
import { HeapBudget, WAITING_PER_USER } from './heap-budget.js';
import { OperationAllowance } from './operation-allowance.js';

const MIB = 2 ** 20;
const HEAVY = { count: 1, bytes: 4 * MIB };

let budget: HeapBudget;
const operation = (user = 'ada') => new OperationAllowance(user, budget);
const isGranted = async (allowance: OperationAllowance) => (await allowance.claim(HEAVY))?.isOk();
beforeEach(() => (budget = new HeapBudget()));

it('runs heavy operations one after another, and light ones meanwhile', async () => {
  const [first, second] = [operation(), operation()];
  const started: string[] = [];
  void first.claim(HEAVY)?.match(() => started.push('first'), String);
  const later = second.claim(HEAVY)?.match(() => started.push('second'), String);
  await setImmediate();
  expect([started, first.claim(HEAVY), operation().reserve(MIB)]).toEqual([['first'], undefined, undefined]);
  first.end();
  first.end();
  await later;
  expect(started).toEqual(['first', 'second']);
});

it('passes on the turn of an operation that ended while it waited, and gives that one no more', async () => {
  const [first, gone, last] = [operation(), operation(), operation()];
  await isGranted(first);
  void isGranted(gone);
  const turn = last.claim(HEAVY);
  gone.end();
  first.end();
  expect([(await turn)?.isOk(), (await gone.claim(HEAVY))?.isErr()]).toEqual([true, true]);
});

it('lets light operations fill only the shared room, and never holds up an ordinary page', async () => {
  const light = Array.from({ length: 16 }, () => operation());
  expect(light.map((each) => each.reserve(MIB))).toEqual(Array(16).fill(undefined));
  expect(operation().reserve(MIB)).toBeDefined();
  expect(operation().claim({ count: 50, bytes: 50_000 })).toBeUndefined();
  light[0]!.end();
  await setImmediate();
  expect(operation().reserve(MIB)).toBeUndefined();
});

it('refuses a user who has too many waiting, and lets another user wait', async () => {
  const holder = operation();
  await isGranted(holder);
  const waiting = Array.from({ length: WAITING_PER_USER }, () => operation());
  for (const each of waiting) void isGranted(each);
  expect((await operation().claim(HEAVY))?._unsafeUnwrapErr().limit).toBe('heavyReadsAtOnce');
  const bobs = operation('bob').claim(HEAVY);
  for (const each of [holder, ...waiting]) each.end();
  expect((await bobs)?.isOk()).toBe(true);
});
