import type { ReactElement } from 'react';

/** The server has put the address of the notices into the page's head, as only it knows where they are served. */
export function LicencesLink(): ReactElement {
  return (
    <a
      href={document.querySelector<HTMLLinkElement>('link[rel=license]')?.href}
      target="_blank"
      rel="noreferrer"
    >
      Licences
    </a>
  );
}
