import { useMutation, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { EmptyTrashDocument, TrashDocument } from '../../generated.js';
import { ConfirmButton } from '../../ui/dialog.js';
import { Loaded } from '../../ui/loaded.js';
import { More } from '../../ui/more.js';
import { counted, describeInstant } from '../../ui/words.js';
import { useTodos } from '../context.js';
import { useCurrent } from './use-current.js';

export default function Trash(): ReactNode {
  const { actions } = useTodos();
  const query = useCurrent(useQuery(TrashDocument));
  const [empty] = useMutation(EmptyTrashDocument, { refetchQueries: [TrashDocument] });
  const restore = (id: string, title: string): void =>
    actions.do(`Restored “${title}”.`, () => ({
      kind: 'restore',
      variables: { id },
      words: `Restore “${title}”`,
      effects: {},
    }));
  return (
    <section>
      <header className="heading">
        <h1>Trash</h1>
        {query.data?.trash.nodes[0] && (
          <ConfirmButton
            label="Empty the trash"
            question="Empty the trash?"
            consequence="Its todos go for good."
            onConfirm={empty}
          />
        )}
      </header>
      <Loaded query={query}>
        {({ trash: { nodes, pageInfo } }) => (
          <>
            {nodes.length === 0 && <p className="empty">A deleted todo stays here for 30 days.</p>}
            <ul className="rows">
              {nodes.map(({ id, title, subtaskCount, deletedAt }) => (
                <li key={id}>
                  <div className="grow">
                    {title}
                    <p className="details">
                      Deleted {describeInstant(deletedAt)}
                      {subtaskCount > 0 && `, with ${counted(subtaskCount, 'subtask')}`}
                    </p>
                  </div>
                  <button type="button" aria-label={`Restore ${title}`} onClick={() => restore(id, title)}>
                    Restore
                  </button>
                </li>
              ))}
            </ul>
            <More page={pageInfo} fetchMore={query.fetchMore} />
          </>
        )}
      </Loaded>
    </section>
  );
}
