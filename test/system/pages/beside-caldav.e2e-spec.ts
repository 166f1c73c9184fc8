import { STORES } from '../../support/stores.js';
import { household } from '../../caldav/household.js';

describe.each(STORES)('CalDAV on %s', (kind) => {
  const h = household(kind);

  it('leaves the root to the web app', async () => {
    expect((await fetch(h.phone.origin)).headers.get('content-type')).toContain('text/html');
  });
});
