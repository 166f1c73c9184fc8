import { isUtf8 } from 'node:buffer';
import { DOMParser, Element, onErrorStopParsing, Text, XMLSerializer } from '@xmldom/xmldom';
import { err, ok, type Result } from 'neverthrow';
import { shorten } from '../../../platform/text/text.js';
import { DAV_LIMITS } from '../limits.js';
import { NAMESPACES, NOT_XML } from './write-xml.js';
export interface XmlElement {
  /** The name is spelled as `element` takes it. */
  readonly name: string;
  readonly children: readonly XmlElement[];
  /** Holds the element's own text, without that of its children. */
  readonly text: string;
  attribute(name: string): string | undefined;
  /** Writes the element with the namespace declarations that it needs to stand anywhere. */
  toXml(): string;
}

const PREFIXES = new Map<string | null, string>(
  Object.entries(NAMESPACES).map(([prefix, uri]) => [uri, prefix]),
);
const TOO_DEEP = `The XML is nested more than ${DAV_LIMITS.xmlDepth} deep.`;

/** Finds what would keep the parser busy, before it starts. No attribute or text can hold a bare `<`. */
function excessIn(text: string): string | undefined {
  if (/<!(?:DOCTYPE|ENTITY)/i.test(text)) return 'XML with a DOCTYPE or entities is not read.';
  const tags = text.split('<', DAV_LIMITS.xmlTags + 1).slice(1);
  if (tags.length >= DAV_LIMITS.xmlTags) return `The XML has more than ${DAV_LIMITS.xmlTags} tags.`;
  let depth = 0;
  for (const tag of tags) {
    if ((tag.match(/=\s*["']/g)?.length ?? 0) > DAV_LIMITS.xmlAttributes)
      return `An element has more than ${DAV_LIMITS.xmlAttributes} attributes.`;
    if (tag.startsWith('/')) depth = Math.max(depth - 1, 0);
    else if (!/^[!?]|\/>\s*$/.test(tag) && ++depth > DAV_LIMITS.xmlDepth) return TOO_DEEP;
  }
  return undefined;
}

function toElement(node: Element, depth: number): XmlElement {
  if (depth > DAV_LIMITS.xmlDepth) throw new Error(TOO_DEEP);
  const children: XmlElement[] = [];
  let text = '';
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child instanceof Text) text += child.data;
    else if (child instanceof Element) children.push(toElement(child, depth + 1));
  }
  // A character reference can name what no document may hold.
  const values = [text];
  if (node.hasAttributes()) for (const { value } of node.attributes) values.push(value);
  if (values.some((value) => value.search(NOT_XML) >= 0))
    throw new Error('It has a character that XML forbids.');
  const prefix = PREFIXES.get(node.namespaceURI);
  return {
    name: `${prefix ? `${prefix}:` : `{${node.namespaceURI ?? ''}}`}${node.localName ?? ''}`,
    children,
    text,
    attribute: (name) => node.getAttribute(name) ?? undefined,
    toXml: () => new XMLSerializer().serializeToString(node),
  };
}

/** Parses a body, or gives undefined if it is empty. The error says what is wrong. */
export function readXml(body: Buffer): Result<XmlElement | undefined, string> {
  if (!isUtf8(body)) return err('The XML is not in UTF-8.');
  const text = body.toString().trim();
  if (text === '') return ok(undefined);
  const excess = excessIn(text);
  if (excess !== undefined) return err(excess);
  try {
    const parser = new DOMParser({
      locator: false,
      onError: onErrorStopParsing,
      normalizeLineEndings: (source) => source.replace(/\r\n?/g, '\n'),
    });
    return ok(toElement(parser.parseFromString(text, 'application/xml').documentElement as Element, 1));
  } catch (error) {
    return err(`The body is not XML. ${shorten((error as Error).message, 200)}`);
  }
}

export function childOf(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((child) => child.name === name);
}
