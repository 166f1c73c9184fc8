/** The server writes these into the page. */
function told(name: string): string | undefined {
  return document.querySelector<HTMLMetaElement>(`meta[name=${name}]`)?.content;
}

export const ENDPOINT = told('strata-api') ?? '/graphql';
export const SOCKET_URL = location.origin.replace(/^http/, 'ws') + ENDPOINT;

/** It is not Authorization where a proxy needs that for a password of its own. */
export const TOKEN_HEADER = told('strata-token-header') ?? 'authorization';
