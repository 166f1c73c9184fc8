const SAMPLE_CHARACTERS = 8192;

const MARKUP: readonly (readonly [RegExp, string])[] = [
  [/^(?:<\?xml[^]*?)?<opml\b/i, 'XML (an OPML outline)'],
  [/^(?:<\?xml[^]*?|<!--[^]*?)?<(?:!doctype html|html|head|body|meta|table|div|ul|ol|p|h1)[\s>]/i, 'HTML'],
  [/^<(?:\?xml|!doctype)/i, 'XML'],
  [/^<([a-z][\w:.-]*)(?:\s[^<>]*)?>\s*<[a-z!/]/i, 'XML'],
  [/^(?:%.*\s+)*\\(?:documentclass|begin\{)/, 'LaTeX'],
  [/^BEGIN:VCARD\s/i, 'a vCard'],
  [
    /^#\+[a-z_]+:|(?:^|\n)\*+ (?:TODO|DONE) .*\s+(?:SCHEDULED:|DEADLINE:|CLOSED:|:PROPERTIES:|\*{2,} )/i,
    'an Org mode outline',
  ],
  [/^(?:%YAML |(?:---\s+)?(?:[\w-]+:\s+)?- [\w-]+: .*\r?\n +[\w-]+: )/, 'YAML'],
  [
    /^(?:(?:Received|Return-Path|Delivered-To|MIME-Version): |From: .*\r?\n(?:To|Date|Subject): )/,
    'an e-mail',
  ],
];

/** Names a text's markup, if it is one that no reader takes. Markdown may begin with HTML of its own. */
export function markupKind(text: string): string | undefined {
  const start = text.trimStart().slice(0, SAMPLE_CHARACTERS);
  const kind = MARKUP.find(([sign]) => sign.test(start))?.[1];
  return kind === 'HTML' && /^[-*+] \[[ x]\] /im.test(start) ? undefined : kind;
}

/** Detects several sentences, a line that was wrapped in the middle of one, or a statement of a program. */
function isProse(line: string, next = ''): boolean {
  if (/[{};]$/.test(line)) return true;
  if (line.length > 100 && /[.!?]\s+\p{Lu}|。./u.test(line)) return true;
  return line.length > 60 && /^\p{Ll}{2}/u.test(next) && /^\p{Lu}|[.,]/u.test(line);
}

export function looksLikeProse(text: string): boolean {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  const prose = lines.filter((line, index) => isProse(line, lines[index + 1])).length;
  return prose > 0 && prose * 3 >= lines.length;
}
