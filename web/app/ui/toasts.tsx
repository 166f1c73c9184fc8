import type { ReactNode } from 'react';
import { messageOf } from '../apollo/errors.js';
import { createStore, useStore } from './store.js';

const SHOWN_MS = 8000;
const UNDO_DEPTH = 50;

const latest = createStore<{ readonly text: string; readonly canUndo: boolean } | undefined>(undefined);
let undoable: (() => Promise<unknown>)[] = [];

/** With `undo`, it has a button for that, and Ctrl+Z still works after it has gone. */
export function toast(text: string, undo?: () => Promise<unknown>): void {
  const shown = { text, canUndo: undo !== undefined };
  if (undo) undoable = [...undoable, undo].slice(-UNDO_DEPTH);
  latest.set(shown);
  setTimeout(() => {
    if (latest.get() === shown) latest.set(undefined);
  }, SHOWN_MS);
}

export function undoLast(): void {
  const undo = undoable.pop();
  toast(undo ? 'Undone.' : 'There is nothing to undo.');
  if (undo) orToast('undo it', undo());
}

export function forgetUndos(): void {
  undoable = [];
}

/** For a change outside a form. Apollo Client has rolled its optimistic result back by the time this speaks. */
export function orToast(what: string, change: Promise<unknown>): void {
  change.catch((error: unknown) => toast(`Could not ${what}. ${messageOf(error)}`));
}

export function Toasts(): ReactNode {
  const shown = useStore(latest);
  return (
    <div className="toasts" role="status">
      {shown && (
        <p>
          <span>{shown.text}</span>
          {shown.canUndo && (
            <button type="button" onClick={undoLast}>
              Undo
            </button>
          )}
        </p>
      )}
    </div>
  );
}
