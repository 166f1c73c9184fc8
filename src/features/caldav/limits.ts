export const DAV_LIMITS = {
  /** This leaves room for a todo with the longest notes. */
  objectBytes: 2 ** 20,
  /** This leaves room for a multiget with the most hrefs. */
  xmlBytes: 2 * 2 ** 20,
  xmlDepth: 32,
  xmlTags: 25_000,
  xmlAttributes: 100,
  multigetHrefs: 10_000,
  /** Limits the properties that one request asks for or sets, and the parts of a filter. */
  properties: 200,
  /** Limits the total size of the properties that clients store on one calendar. */
  propertyBytes: 32 * 1024,
  calendarLines: 10_000,
  calendarDepth: 8,
  uidLength: 500,
  nameLength: 255,
  /** Applies per user and instance. Each reply holds a page of todos until its client has read it. */
  longRepliesAtOnce: 8,
} as const;
