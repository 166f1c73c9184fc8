import { type ReactNode, useEffect, useState } from 'react';
import { Dialog } from '../ui/dialog.js';
import { undoLast } from '../ui/toasts.js';

const SHORTCUTS = {
  a: 'Add a todo',
  '/': 'Search',
  'j, k': 'Go to the next or the previous todo',
  c: 'Complete it',
  e: 'Edit it',
  m: 'Move it to another day or list, or skip a repeat',
  'o, then ↑ ↓': 'Reorder it',
  s: 'Show its subtasks',
  'Ctrl+Z': 'Undo',
  Esc: 'Leave a field or a dialog',
  '?': 'Show this list',
};

function step(by: number): void {
  const titles = [...document.querySelectorAll<HTMLElement>('.todo .title')];
  const current = titles.findIndex((title) => title.closest('.todo')?.contains(document.activeElement));
  titles[current < 0 ? 0 : current + by]?.focus();
}

/** A key presses the control that names it in `data-key`, in the row that has the focus or else on the screen. */
function press(key: string): void {
  const selector = `[data-key="${CSS.escape(key)}"]`;
  const inRow = document.activeElement?.closest('.todo')?.querySelector<HTMLElement>(selector);
  if (inRow && key === 'c') step(1);
  if (inRow) inRow.click();
  else document.querySelector<HTMLElement>(`${selector}:not(.todo *)`)?.focus();
}

export function Shortcuts(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
      const field = (event.target as Element).closest<HTMLInputElement>(
        'input:not([type=checkbox]), textarea, select',
      );
      if (document.querySelector('dialog[open]') || altKey) return;
      if (key === 'Escape') field?.blur();
      // In a field that has text, Ctrl+Z is the field's own.
      if ((ctrlKey || metaKey) && key.toLowerCase() === 'z' && !shiftKey && !field?.value) undoLast();
      else if (field || ctrlKey || metaKey || !/^[a-z/?]$/.test(key)) return;
      else if (key === '?') setOpen(true);
      else if (key === 'j' || key === 'k') step(key === 'j' ? 1 : -1);
      else press(key);
      event.preventDefault();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    isOpen && (
      <Dialog title="Keyboard shortcuts" onClose={() => setOpen(false)}>
        <ul className="rows">
          {Object.entries(SHORTCUTS).map(([keys, meaning]) => (
            <li key={keys}>
              <span className="grow">{meaning}</span>
              <kbd>{keys}</kbd>
            </li>
          ))}
        </ul>
      </Dialog>
    )
  );
}
