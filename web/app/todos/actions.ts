import { CombinedGraphQLErrors } from '@apollo/client';
import type { Intent, Todo } from '../offline/changes.js';
import type { Board, Workspace } from '../offline/workspace.js';
import { toast } from '../ui/toasts.js';
import { describeDue } from './dates.js';
import { Intents, named } from './intents.js';

/** How long a form waits to hear of a bad field. A later refusal is shown above the screen. */
const PATIENCE_MS = 1500;

type Plan = (intents: Intents) => Intent | Intent[];

/** Every change shows at once, says what it did, and can be undone. */
export class TodoActions {
  constructor(
    private readonly workspace: Workspace,
    private readonly timeZone: string,
  ) {}

  do(done: string, plan: Plan): void {
    void this.make(plan).then(({ undo }) => toast(done, undo));
  }

  /** Says where it went, which may be out of sight. */
  add(plan: (intents: Intents) => Intent): void {
    this.do(this.describeNew(plan(this.intents())), plan);
  }

  toggle(todo: Todo): void {
    this.do(`${todo.completed ? 'Reopened' : 'Completed'} ${named([todo])}.`, (intents) =>
      intents.toggle(todo),
    );
  }

  reopenOccurrence(todo: Todo, occurrence: string): void {
    this.do(`Reopened ${named([todo])}.`, (intents) => intents.reopenOccurrence(todo, occurrence));
  }

  /** Turns a todo's draft into changes. If the server soon finds a bad field, it turns them back, and rejects. */
  async saveDraft(todoId: string, plan: Plan): Promise<void> {
    const { outbox, drafts } = this.workspace;
    const draft = drafts.get()[todoId];
    const { ids, undo } = await this.make(plan);
    // Before the wait, in which the page may be closed.
    this.workspace.setDraft(todoId, undefined);
    await Promise.race([outbox.sync(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    const refused = outbox.changes.get().filter(({ id, refusal }) => ids.includes(id) && refusal);
    const bad = refused.filter(({ refusal }) => refusal?.extensions?.code === 'BAD_USER_INPUT');
    if (bad.length > 0) {
      this.workspace.setDraft(todoId, drafts.get()[todoId] ?? draft);
      for (const { id } of bad) await outbox.replace(id);
      throw new CombinedGraphQLErrors({ errors: bad.flatMap(({ refusal }) => refusal ?? []) });
    }
    if (ids.length > 0 && refused.length === 0) toast('Saved.', undo);
  }

  private make(plan: Plan): ReturnType<Workspace['make']> {
    return this.workspace.make([plan(this.intents())].flat());
  }

  private intents(): Intents {
    return new Intents(this.workspace.board.get() as Board, this.timeZone);
  }

  private describeNew({ effects }: Intent): string {
    const [todo] = Object.values(effects) as [Todo];
    const list = this.workspace.board.get()?.lists.find(({ id }) => id === todo.list?.id);
    return `Added ${named([todo])} to ${list?.name ?? 'Inbox'}${todo.due ? `, for ${describeDue(todo.due, this.timeZone)}` : ''}.`;
  }
}
