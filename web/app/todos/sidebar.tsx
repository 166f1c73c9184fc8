import { useMutation } from '@apollo/client/react';
import { lazy, type ReactNode, useEffect, useState } from 'react';
import { offers } from '../apollo/profile.js';
import { CreateListDocument } from '../generated.js';
import { Dialog, DialogButton } from '../ui/dialog.js';
import { type Entered, Field, Form } from '../ui/form.js';
import { groupBy } from '../ui/group-by.js';
import { goTo, NavLink, replaceRoute } from '../ui/route.js';
import { useBoard, useTodos } from './context.js';
import { dayIn, dayOf } from './dates.js';

const ImportForm = lazy(() => import('./files/import-form.js'));
const ExportForm = lazy(() => import('./files/export-form.js'));

/** On a phone, all but the search is in a drawer. */
export function Sidebar({ path }: { path: readonly string[] }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    const close = (): void => setOpen(false);
    addEventListener('hashchange', close);
    return () => removeEventListener('hashchange', close);
  }, []);
  return (
    <aside className="sidebar">
      <button type="button" className="opens-drawer" onClick={() => setOpen(true)}>
        <span aria-hidden>☰</span> Lists
      </button>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        data-key="/"
        value={path[0] === 'search' ? path[1] : ''}
        onChange={({ target }) => replaceRoute(target.value ? ['todos', 'search', target.value] : ['todos'])}
      />
      {isOpen ? (
        <Dialog title="Lists and tags" className="drawer" onClose={() => setOpen(false)}>
          <Views path={path} onChosen={() => setOpen(false)} />
        </Dialog>
      ) : (
        <Views path={path} />
      )}
    </aside>
  );
}

function Views({ path, onChosen }: { path: readonly string[]; onChosen?: () => void }): ReactNode {
  const { me, now, workspace } = useTodos();
  const { todos, lists } = useBoard();
  const [create] = useMutation(CreateListDocument);
  const open = [...todos.values()].filter(({ completed }) => !completed);
  const byList = groupBy(open, ({ list }) => list?.id);
  const byTag = groupBy(
    open.flatMap(({ tags }) => tags),
    (tag) => tag.toLowerCase(),
  );
  const today = dayIn(me.timeZone, now);

  async function createList(entered: Entered): Promise<void> {
    const { data } = await create({ variables: { name: entered('name') } });
    await workspace.outbox.sync();
    if (data) goTo('todos', 'list', data.createTodoList.id);
  }

  const link = (to: string[], label: string, count = 0): ReactNode => (
    <NavLink key={to.join()} to={['todos', ...to]} isCurrent={to.join() === path.join()}>
      <span className="grow">{label}</span>
      {count > 0 && <span className="muted"> {count}</span>}
    </NavLink>
  );

  return (
    <div className="views">
      <nav aria-label="Views" onClick={onChosen}>
        {link(['inbox'], 'Inbox', byList.get(undefined)?.length)}
        {link([], 'Today', open.filter(({ due }) => due && dayOf(due, me.timeZone) <= today).length)}
        {link(['upcoming'], 'Upcoming')}
        {lists.some(({ members }) => members.length > 1) &&
          link(['mine'], 'Assigned to me', open.filter(({ assignee }) => assignee?.id === me.id).length)}
        {link(['all'], 'All todos')}
        {link(['done'], 'Done')}
        {link(['trash'], 'Trash')}
        {lists.length > 0 && <h2>Lists</h2>}
        {lists.map(({ id, name }) => link(['list', id], name, byList.get(id)?.length))}
        {byTag.size > 0 && <h2>Tags</h2>}
        {[...byTag]
          .sort(([a], [b]) => a.localeCompare(b))
          .map(([key, [tag = key, ...others]]) => link(['tag', tag], `#${tag}`, others.length + 1))}
      </nav>
      <div className="buttons">
        <DialogButton label="New list">
          {(close) => (
            <Form action="Create list" onSubmit={(entered) => createList(entered).then(close)}>
              <Field label="Name" name="name" />
            </Form>
          )}
        </DialogButton>
        {offers('files') && (
          <>
            <DialogButton label="Import">{(close) => <ImportForm onDone={close} />}</DialogButton>
            <DialogButton label="Export">{(close) => <ExportForm onDone={close} />}</DialogButton>
          </>
        )}
      </div>
      <small className="keys">
        Press <kbd>?</kbd> for shortcuts.
      </small>
    </div>
  );
}
