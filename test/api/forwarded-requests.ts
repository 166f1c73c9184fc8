import { codeOf } from '../support/app.js';

export const signIn = (alias: string, password: string) =>
  `signIn(alias: "${alias}", password: "${password}") { token }`;

/** The code of a request that a proxy forwards from this address. */
export async function from(address: string, { url }: { url: string }, query: string) {
  const headers = { 'content-type': 'application/json', 'x-forwarded-for': address };
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query }) });
  return codeOf({ status: response.status, ...((await response.json()) as object) });
}

/** Tries wrong passwords for Ada, and counts those that the server checked. */
export async function guess(server: { url: string }, address: string, times: number) {
  const codes = await Promise.all(
    Array.from({ length: times }, () => from(address, server, `mutation { ${signIn('ada', 'wrong')} }`)),
  );
  return codes.filter((code) => code === 'UNAUTHENTICATED').length;
}
