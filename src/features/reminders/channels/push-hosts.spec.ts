import { BROWSERS_PUSH_HOSTS, isHostPattern, isPushEndpoint } from './push-hosts.js';

describe('the rule on push hosts', () => {
  it.each([
    'https://fcm.googleapis.com/fcm/send/abc',
    'https://jmt17.google.com/fcm/send/abc',
    'https://FCM.googleapis.com:443/x',
    'https://updates.push.services.mozilla.com/wpush/v2/abc',
    'https://web.push.apple.com/abc',
    'https://wns2-par02p.notify.windows.com/w/?token=abc',
  ])('allows %s', (endpoint) => {
    expect(isPushEndpoint(endpoint, BROWSERS_PUSH_HOSTS)).toBe(true);
  });

  it.each([
    'http://fcm.googleapis.com/x',
    'https://fcm.googleapis.com:8443/x',
    'https://fcm.googleapis.com.example.org/x',
    'https://fcm.googleapis.com@example.org/x',
    'https://user:secret@fcm.googleapis.com/x',
    'https://example.org\\@fcm.googleapis.com/x',
    'https://example.org/fcm.googleapis.com',
    'https://example.org#.push.apple.com',
    'https://notpush.apple.com/x',
    'https://push.apple.com/x',
    'https://127.0.0.1/x',
    'https://[::1]/x',
    'file:///etc/hosts',
    'fcm.googleapis.com',
    '',
  ])('refuses %j', (endpoint) => {
    expect(isPushEndpoint(endpoint, BROWSERS_PUSH_HOSTS)).toBe(false);
  });

  it('allows plain HTTP and other ports only as they are named', () => {
    const allows = (endpoint: string) =>
      isPushEndpoint(endpoint, ['http://127.0.0.1:8080', 'push.example.org:8443']);
    expect(['http://127.0.0.1:8080/a', 'https://push.example.org:8443/a'].filter(allows)).toHaveLength(2);
    expect(
      ['http://127.0.0.1:8081/a', 'http://push.example.org:8443/a', 'https://push.example.org/a'].filter(
        allows,
      ),
    ).toEqual([]);
  });

  it.each(['*', '*.', 'example.org/path', 'ftp://example.org', 'a b', 'example.org:99999'])(
    'takes %j for no pattern',
    (pattern) => {
      expect(isHostPattern(pattern)).toBe(false);
    },
  );
});
