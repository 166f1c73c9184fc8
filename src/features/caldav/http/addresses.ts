import type { UserId } from '../../../platform/identity/actor.js';
import type { Site } from '../../../platform/http/feature-routes.js';
import { DAV_LIMITS } from '../limits.js';
import type { Address } from '../objects/object.service.js';

export type Target =
  | { readonly kind: 'root' | 'principal' | 'home' }
  | { readonly kind: 'calendar'; readonly path: string }
  | ({ readonly kind: 'member' } & Address);

/** Decodes a segment of a path, or gives undefined if it can't be a name. */
function decoded(segment: string): string | undefined {
  try {
    const text = decodeURIComponent(segment);
    return text.length > DAV_LIMITS.nameLength || /^\.\.?$|[\p{Cc}\uFFFE\uFFFF]/u.test(text)
      ? undefined
      : text;
  } catch {
    return undefined;
  }
}

/** Builds and reads one user's hrefs. They hold the user's id, because an alias can change. */
export class Addresses {
  readonly root: string;
  readonly principal: string;
  readonly home: string;

  constructor(
    private readonly site: Pick<Site, 'base' | 'publicBase'>,
    private readonly user: UserId,
  ) {
    this.root = `${site.publicBase}/dav/`;
    this.principal = `${this.root}principals/${user}/`;
    this.home = `${this.root}calendars/${user}/`;
  }

  calendar(path: string): string {
    return `${this.home}${encodeURIComponent(path)}/`;
  }

  member({ path, name }: Address): string {
    return this.calendar(path) + encodeURIComponent(name);
  }

  /** Reads the names of one calendar's members from their hrefs. An href to anything else gives undefined. */
  namesIn(path: string): (reference: string) => string | undefined {
    const start = this.calendar(path);
    return (reference) => {
      // Most hrefs are as this server wrote them, and need no parsing.
      const rest = reference.slice(start.length);
      if (reference.startsWith(start) && /^[^/?#]+$/.test(rest)) return decoded(rest);
      const target = this.targetOf(reference);
      return target?.kind === 'member' && target.path === path ? target.name : undefined;
    };
  }

  /** Resolves a path or a whole URL, or gives undefined if it is another user's or names nothing. */
  targetOf(reference: string): Target | undefined {
    const path = `${reference.replace(/^https?:\/\/[^/]*|[?#].*/gis, '')}/`;
    const base = [this.site.publicBase, this.site.base].find((start) => path.startsWith(`${start}/dav/`));
    if (base === undefined) return undefined;
    const segments = path.slice(base.length).split('/').filter(Boolean).map(decoded);
    const [, area, user, calendar, name] = segments;
    if (segments.includes(undefined) || segments.length > 5) return undefined;
    if (area === undefined) return { kind: 'root' };
    if (user !== this.user) return undefined;
    if (area !== 'calendars')
      return area === 'principals' && calendar === undefined ? { kind: 'principal' } : undefined;
    if (calendar === undefined) return { kind: 'home' };
    return name === undefined
      ? { kind: 'calendar', path: calendar }
      : { kind: 'member', path: calendar, name };
  }
}
