/** `+project`, `@context` or `key:value`. A URL or a time such as 10:30 is none of them. */
const MARKUP = /^\\*(?:[+@].|[a-z]+:[^/])/i;

/** The format has no escapes. Ours is a backslash in front, which also keeps other programs off the word. */
export function escapeWords(title: string): string {
  return title.replace(/\S+/g, (word) => (MARKUP.test(word) ? `\\${word}` : word));
}

export function unescapeWord(word: string): string {
  return word.startsWith('\\') && MARKUP.test(word) ? word.slice(1) : word;
}
