/** The server writes the path of its API into the page. */
export const ENDPOINT =
  document.querySelector<HTMLMetaElement>('meta[name=strata-api]')?.content ?? '/graphql';
