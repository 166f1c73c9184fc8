export const DAV_LIMITS = {
  /** Room for a todo with the longest notes. */
  objectBytes: 2 ** 20,
  /** Room for a multiget of the most hrefs. */
  xmlBytes: 2 * 2 ** 20,
  xmlDepth: 32,
  xmlTags: 25_000,
  xmlAttributes: 100,
  multigetHrefs: 10_000,
  /** Those that one request asks for or sets, and the parts of a filter. */
  properties: 200,
  /** All that clients have stored on one calendar. */
  propertyBytes: 32 * 1024,
  calendarLines: 10_000,
  calendarDepth: 8,
  uidLength: 500,
  nameLength: 255,
  /** Of one user's, on one instance. Each holds a page of todos until its client has read it. */
  longRepliesAtOnce: 8,
} as const;
