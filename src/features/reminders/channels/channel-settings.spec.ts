import { channelVariables } from './channel-settings.js';

describe('the contact that push services are given', () => {
  const contactOf = (variables: Record<string, string>) => channelVariables.parse(variables).pushContact;

  it.each([
    'nas.local',
    'NAS.Local.',
    'localhost:8443',
    'nas',
    'todo.home.arpa',
    'todo.internal',
    '192.168.1.5',
    '[fd00::1]',
  ])('is never at %s', (host) => {
    expect(contactOf({ STRATA_PUBLIC_URL: `https://${host}` })).toBe('mailto:strata@example.org');
    expect(
      contactOf({ STRATA_PUSH_CONTACT: `mailto:me@${host}`, STRATA_PUBLIC_URL: 'https://example.com' }),
    ).toBe('https://example.com');
  });

  it('is the configured one, if that is public', () => {
    const STRATA_PUSH_CONTACT = 'mailto:me@local.example.com';
    expect(contactOf({ STRATA_PUSH_CONTACT, STRATA_PUBLIC_URL: 'https://example.com' })).toBe(
      STRATA_PUSH_CONTACT,
    );
  });
});
