/** Parses the address and drops its closing slash. The path must be plain, as pages hold it unescaped. */
export function parsePublicUrl(text: string): string | undefined {
  if (!URL.canParse(text)) return undefined;
  const { protocol, origin, pathname, href } = new URL(text);
  const isPlain =
    /^https?:$/.test(protocol) && href === origin + pathname && /^(\/[\w.~-]+)*\/?$/.test(pathname);
  return isPlain ? href.replace(/\/$/, '') : undefined;
}
