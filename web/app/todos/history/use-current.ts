import { useEffect, useRef } from 'react';
import { useBoard } from '../context.js';

/** Fetches a query again whenever the todos have changed on the server. */
export function useCurrent<Query extends { refetch: () => Promise<unknown> }>(query: Query): Query {
  const cursor = useBoard().cursor;
  const seen = useRef(cursor);
  const { refetch } = query;
  useEffect(() => {
    // A failure shows as the query's error.
    if (seen.current !== cursor) refetch().catch(() => undefined);
    seen.current = cursor;
  }, [cursor, refetch]);
  return query;
}
