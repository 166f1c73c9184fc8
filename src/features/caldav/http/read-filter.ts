import { parseTimestamp } from '../../../calendar/timestamps.js';
import type { Instant } from '../../../platform/time/clock.js';
import { DAV_LIMITS } from '../limits.js';
import { unmet } from '../unmet.js';
import type { Filter, TextMatch } from '../vtodo/filter.js';
import { childOf, type XmlElement } from './read-xml.js';
import { DavException } from './dav-exception.js';

const KINDS = new Map<string, Filter['of']>([
  ['C:comp-filter', 'comp'],
  ['C:prop-filter', 'prop'],
  ['C:param-filter', 'param'],
]);
const INSIDE: Record<Filter['of'], readonly Filter['of'][]> = {
  comp: ['comp', 'prop'],
  prop: ['param'],
  param: [],
};
const COLLATIONS = ['i;ascii-casemap', 'i;unicode-casemap', 'i;octet'];

const invalid = (message: string): DavException => new DavException(unmet('valid-filter', message));

function sizeOf({ children }: XmlElement): number {
  return children.reduce((size, child) => size + sizeOf(child), 1);
}

/** Reads the filter of a calendar-query, if it has one. */
export function readFilter(query: XmlElement): Filter | undefined {
  const [top] = childOf(query, 'C:filter')?.children ?? [];
  if (top && sizeOf(top) > DAV_LIMITS.properties)
    throw invalid(`A filter has at most ${DAV_LIMITS.properties} parts.`);
  const filter = top && filterOf(top, ['comp']);
  if (filter && filter.name !== 'VCALENDAR') throw invalid('A filter starts with the comp-filter VCALENDAR.');
  return filter;
}

function filterOf(node: XmlElement, allowed: readonly Filter['of'][]): Filter {
  const [of, name] = [KINDS.get(node.name), node.attribute('name')?.toUpperCase()];
  if (!of || !name || !allowed.includes(of))
    throw invalid('A part of the filter has no name, or is out of place.');
  const [range, match] = [childOf(node, 'C:time-range'), childOf(node, 'C:text-match')];
  return {
    of,
    name,
    isAbsent: childOf(node, 'C:is-not-defined') !== undefined,
    range: range && { start: boundOf(range, 'start') ?? -Infinity, end: boundOf(range, 'end') ?? Infinity },
    match: match && matchOf(match),
    inner: node.children.filter((child) => KINDS.has(child.name)).map((child) => filterOf(child, INSIDE[of])),
  };
}

function boundOf(range: XmlElement, side: 'start' | 'end'): Instant | undefined {
  const given = range.attribute(side);
  if (given === undefined) return undefined;
  const time = parseTimestamp(given);
  if (!time) throw invalid(`The ${side} of a time-range must be a time such as 20270131T090000Z.`);
  return time.clock - (time.offset ?? 0);
}

function matchOf(match: XmlElement): TextMatch {
  const collation = match.attribute('collation') ?? 'i;ascii-casemap';
  if (!COLLATIONS.includes(collation))
    throw new DavException(unmet('supported-collation', `Use one of ${COLLATIONS.join(', ')}.`));
  if (match.text.length > DAV_LIMITS.uidLength)
    throw invalid(`A text-match has at most ${DAV_LIMITS.uidLength} characters.`);
  return {
    text: match.text,
    isNegated: match.attribute('negate-condition') === 'yes',
    ignoresCase: collation !== 'i;octet',
  };
}
