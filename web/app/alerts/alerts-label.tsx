import { useQuery, useSubscription } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { AlertAddedDocument, UnreadDocument } from '../generated.js';
import { toast } from '../ui/toasts.js';

/** Counts what is unread, and shows each notification as it arrives, on any screen. */
export function AlertsLabel(): ReactNode {
  const count = useQuery(UnreadDocument).data?.unread.totalCount ?? 0;
  useSubscription(AlertAddedDocument, {
    ignoreResults: true,
    onData({ client, data: { data } }) {
      if (data && data.notificationAdded.kind !== 'INVITED') toast(data.notificationAdded.text);
      const onQueryUpdated = ({ queryName = '' }): boolean =>
        ['Unread', 'Alerts', 'Invitations'].includes(queryName);
      client.refetchQueries({ include: 'active', onQueryUpdated }).catch(() => undefined);
    },
  });
  return <>Alerts{count > 0 && <span className="count">{count}</span>}</>;
}
