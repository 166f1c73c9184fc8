import { z } from 'zod';

/** The @ of an e-mail address has no space before it. */
const LABEL = /(?:^|\s)@([^\s@]+)(?!\S)/g;
/** This is far more than a title and its tags may have. Longer content is not searched for labels. */
const MAX_CONTENT = 20_000;
const ATTACHMENT_START = '[[file {';

const attachment = z.object({ file_name: z.string().optional(), file_url: z.string() });

/** Content that has nothing but labels stays as it is, so that the todo has a title. */
export function splitLabels(content: string): { title: string; tags: string[] } {
  const tags: string[] = [];
  if (content.length > MAX_CONTENT) return { title: content, tags };
  const title = content.replace(LABEL, (_label, name: string) => {
    tags.push(name);
    return '';
  });
  return { title: title.trim() || content, tags };
}

/** A label ends at a space. */
export function labelOf(tag: string): string {
  return `@${tag.replace(/[\s@\p{Cc}]+/gu, '_')}`;
}

/** An attachment, which ends its comment as a piece of JSON, becomes its name and address. */
export function commentText(content: string): string {
  const start = content.indexOf(ATTACHMENT_START);
  if (start < 0 || !content.endsWith('}]]')) return content;
  try {
    const file = attachment.parse(JSON.parse(content.slice(start + ATTACHMENT_START.length - 1, -2)));
    return `${content.slice(0, start).trim()}\n${file.file_name ?? 'Attachment'}: ${file.file_url}`.trim();
  } catch {
    return content;
  }
}
