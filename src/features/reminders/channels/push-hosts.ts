/** These hosts run the push services of Chrome, Firefox, Safari and Edge. */
export const BROWSERS_PUSH_HOSTS = [
  'fcm.googleapis.com',
  // Some builds of Chromium subscribe here.
  'jmt17.google.com',
  'updates.push.services.mozilla.com',
  '*.push.apple.com',
  '*.notify.windows.com',
];

/** Matches `host`, `host:port` or `*.host`. A pattern means HTTPS unless it starts with `http://`. */
const PATTERN = /^(?:(https?):\/\/)?(\*\.)?((?:[a-z\d][a-z\d.-]*|\[[\da-f:]+\])(?::\d{1,5})?)\/?$/i;

function readPattern(pattern: string): { base: URL; isWild: boolean } | undefined {
  const [, scheme = 'https', wildcard, host] = PATTERN.exec(pattern) ?? [];
  const base = `${scheme}://${host ?? ''}`;
  return URL.canParse(base) ? { base: new URL(base), isWild: wildcard !== undefined } : undefined;
}

export function isHostPattern(pattern: string): boolean {
  return readPattern(pattern) !== undefined;
}

/** Says whether the server may post to an endpoint. It parses as `fetch` will, and connects nowhere. */
export function isPushEndpoint(endpoint: string, patterns: readonly string[]): boolean {
  if (!URL.canParse(endpoint)) return false;
  const { protocol, hostname, port, username, password } = new URL(endpoint);
  return patterns.map(readPattern).some((pattern) => {
    if (username || password || pattern?.base.protocol !== protocol || pattern.base.port !== port)
      return false;
    return pattern.isWild
      ? hostname.endsWith(`.${pattern.base.hostname}`)
      : hostname === pattern.base.hostname;
  });
}
