/** Gives it without a closing slash. The path goes into routes and pages as it is, so it has plain characters only. */
export function parsePublicUrl(text: string): string | undefined {
  if (!URL.canParse(text)) return undefined;
  const { protocol, origin, pathname, href } = new URL(text);
  const isPlain =
    /^https?:$/.test(protocol) && href === origin + pathname && /^(\/[\w.~-]+)*\/?$/.test(pathname);
  return isPlain ? href.replace(/\/$/, '') : undefined;
}
