/** Matches `+project`, `@context` or `key:value`, but not a URL or a time such as 10:30. */
const MARKUP = /^\\*(?:[+@].|[a-z]+:[^/])/i;

/** The format has no escapes. Ours is a backslash in front, which also keeps other programs off the word. */
export function escapeWords(title: string): string {
  return title.replace(/\S+/g, (word) => (MARKUP.test(word) ? `\\${word}` : word));
}

export function unescapeWord(word: string): string {
  return word.startsWith('\\') && MARKUP.test(word) ? word.slice(1) : word;
}

const CLOSING = /[.,;:!?)\]}"'”’»…。、，！？]/;

/** Takes the sentence's punctuation off a project or a context. A bracket that the name opens stays. */
export function splitName(word: string): { name: string; punctuation: string } {
  let end = word.length;
  while (end > 0 && CLOSING.test(word.charAt(end - 1))) end -= 1;
  if (end === word.length) return { name: word, punctuation: '' };
  if (word[end - 1] === '\\' && end === word.length - 1)
    return { name: word.slice(0, -2) + word.slice(-1), punctuation: '' };
  if (word[end] === ')' && word.lastIndexOf('(') > word.lastIndexOf(')', end - 1)) end += 1;
  return { name: word.slice(0, end), punctuation: word.slice(end) };
}

/** Adds a backslash, so that punctuation at the end of a name stays in it. */
export function escapeName(name: string): string {
  return splitName(name).name === name ? name : `${name.slice(0, -1)}\\${name.slice(-1)}`;
}
