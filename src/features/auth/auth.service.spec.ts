import { errAsync, okAsync } from 'neverthrow';
import { storeUnavailable } from '../../platform/results/errors.js';
import { createTestingModule } from '../../testing/index.js';
import { argon2Hasher, PASSWORD_HASHER } from '../users/password-hasher.js';
import { USER_REPOSITORY } from '../users/user.repository.js';
import { AuthService } from './auth.service.js';
import { SESSION_REPOSITORY } from './session.repository.js';

const ADA = { alias: 'ada', password: 'long enough' };

it('stores an Argon2id hash of the password, and not the token', async () => {
  const module = await createTestingModule()
    .overrideProvider(PASSWORD_HASHER)
    .useValue(argon2Hasher())
    .compile();
  const insert = jest.spyOn(module.get(SESSION_REPOSITORY), 'insert');

  const { token, user } = (await module.get(AuthService).signUp(ADA, 'here'))._unsafeUnwrap();

  const account = (await module.get(USER_REPOSITORY).findAccount(user.id))._unsafeUnwrap();
  expect(account?.passwordHash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,/);
  expect(insert).toHaveBeenCalledTimes(1);
  expect(JSON.stringify(insert.mock.calls)).not.toContain(token);
});

it('leaves no account behind when its first session cannot be stored', async () => {
  const module = await createTestingModule()
    .overrideProvider(SESSION_REPOSITORY)
    .useValue({ insert: () => errAsync(storeUnavailable('down')), removeExpired: () => okAsync(0) })
    .compile();

  expect((await module.get(AuthService).signUp(ADA, 'here'))._unsafeUnwrapErr().kind).toBe(
    'StoreUnavailable',
  );
  expect((await module.get(USER_REPOSITORY).count())._unsafeUnwrap()).toBe(0);
});

it('gives no token for a password that was reset while it was being checked', async () => {
  const module = await createTestingModule().compile();
  const auth = module.get(AuthService);
  (await auth.signUp(ADA, 'here'))._unsafeUnwrap();
  jest
    .spyOn(module.get(PASSWORD_HASHER), 'verify')
    .mockImplementation(async () => (await auth.recover('ada', 'another one')).isOk());

  expect((await auth.signIn(ADA.alias, ADA.password, 'here'))._unsafeUnwrapErr().kind).toBe(
    'Unauthenticated',
  );
});
