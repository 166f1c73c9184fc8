import type { Variables } from './environment.js';

/** Matches a URL that has a user or a port but no host. libpq allows that, and `URL` does not. */
const WITHOUT_HOST = /^([^/]+\/\/(?:[^/?#]*@)?)(?=(?::\d*)?(?:[/?]|$))/;

/** A raw `#`, `/` or `?` in a password can leave a URL that is valid, and names another server. */
const CUT_IN_THE_PASSWORD = [/#.*@/, /[?&]password=[^&]*#/, /^[^/]+\/\/[^/?@]*:\d*[/?][^=]*@[^/]*\//];

function isDecodable(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

function setIfMissing({ searchParams }: URL, name: string, value: string | undefined): void {
  if (value && !searchParams.get(name)) searchParams.set(name, value);
}

function readUrl(text: string): URL | undefined {
  const withHost = text.replace(WITHOUT_HOST, '$1placeholder');
  if (!URL.canParse(withHost) || CUT_IN_THE_PASSWORD.some((pattern) => pattern.test(text))) return undefined;
  const url = new URL(withHost);
  if (![url.username, url.password, url.hostname].every(isDecodable)) return undefined;
  if (withHost === text) return url;
  const hostless = new URL(`${url.protocol}//${url.pathname || '/'}${url.search}`);
  setIfMissing(hostless, 'user', decodeURIComponent(url.username));
  setIfMissing(hostless, 'password', decodeURIComponent(url.password));
  setIfMissing(hostless, 'port', url.port);
  return hostless;
}

/** Copies libpq's variables into the URL, as pg would miss those in `.env` or in a host's settings. */
function addVariables(url: URL, variables: Variables): void {
  if (!url.hostname) setIfMissing(url, 'host', variables.PGHOST);
  if (!url.port) setIfMissing(url, 'port', variables.PGPORT);
  if (!url.username) setIfMissing(url, 'user', variables.PGUSER);
  if (!url.password) setIfMissing(url, 'password', variables.PGPASSWORD);
  if (url.pathname.length <= 1 && variables.PGDATABASE) url.pathname = `/${encodeURI(variables.PGDATABASE)}`;
  setIfMissing(url, 'options', variables.PGOPTIONS);
  setIfMissing(url, 'application_name', variables.PGAPPNAME);
}

function addTlsVariables(url: URL, variables: Variables): void {
  const asksForTls = (): boolean => [...url.searchParams.keys()].some((name) => name.startsWith('ssl'));
  // pg can't fall back to plain text, so it would refuse a server that these two modes allow.
  if (!asksForTls() && !['allow', 'prefer'].includes(variables.PGSSLMODE ?? '')) {
    setIfMissing(url, 'sslmode', variables.PGSSLMODE);
  }
  // pg turns TLS on when a certificate file is named, while libpq ignores the file if TLS is off.
  if ((url.searchParams.get('sslmode') ?? 'disable') === 'disable') return;
  setIfMissing(url, 'sslrootcert', variables.PGSSLROOTCERT);
  setIfMissing(url, 'sslcert', variables.PGSSLCERT);
  setIfMissing(url, 'sslkey', variables.PGSSLKEY);
}

function settleTlsMode(url: URL): void {
  const { searchParams: parameters } = url;
  const mode = parameters.get('sslmode') ?? '';
  if (hostOf(url).startsWith('/')) {
    // PostgreSQL has no TLS on a Unix socket, and libpq doesn't ask for it there.
    parameters.set('sslmode', 'disable');
  } else if (parameters.get('sslrootcert') === 'system') {
    parameters.delete('sslrootcert');
    parameters.set('sslmode', 'verify-full');
  } else if (
    ['prefer', 'require', 'verify-ca'].includes(mode) &&
    parameters.get('uselibpqcompat') !== 'true'
  ) {
    // pg 8 treats these modes as verify-full anyway, but prints a long warning that pg 9 will check less.
    parameters.set('sslmode', 'verify-full');
  }
}

function hostOf({ hostname, searchParams }: URL): string {
  return searchParams.get('host') || decodeURIComponent(hostname) || 'localhost';
}

/** Builds one URL with every setting, so that the pool, the watchdog and the events all connect alike. */
export function completePostgresUrl(text: string, variables: Variables): string | undefined {
  const url = readUrl(text);
  if (!url) return undefined;
  // Writing the query anew escapes a stray `%`, at which pg would escape the whole URL a second time.
  url.searchParams.sort();
  addVariables(url, variables);
  addTlsVariables(url, variables);
  settleTlsMode(url);
  return url.href;
}

/** Gives the host, the port and the database's name, without the user and the password. */
export function postgresAddress(completeUrl: string): string {
  const url = new URL(completeUrl);
  const port = url.searchParams.get('port') || url.port;
  return `${hostOf(url)}${port && `:${port}`}${url.pathname}`;
}
