import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import type { PageFragment } from '../generated.js';
import { orToast } from './toasts.js';

interface Props {
  readonly page: Omit<PageFragment, '__typename'>;
  readonly fetchMore: (options: { variables: { after: string | null } }) => unknown;
}

/** Stands at the end of a list, and loads the next page when it scrolls into view. */
export function More({ page: { hasNextPage, endCursor }, fetchMore }: Props): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  const load = (): void =>
    orToast('load more', Promise.resolve(fetchMore({ variables: { after: endCursor } })));
  const onVisible = useEffectEvent(load);

  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => {
        if (entries.some(({ isIntersecting }) => isIntersecting)) onVisible();
      },
      { rootMargin: '1500px' },
    );
    if (button.current) observer.observe(button.current);
    return () => observer.disconnect();
  }, [endCursor, hasNextPage]);

  return (
    hasNextPage && (
      <button ref={button} type="button" className="more" onClick={load}>
        Show more
      </button>
    )
  );
}
