import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from 'react';

/** A row's index, and the one that it would have afterwards. */
interface Move {
  readonly from: number;
  readonly to: number;
}

export interface Mover {
  readonly onHover: (move: Move | undefined) => void;
  readonly onMove: (move: Move) => void;
}

function rowsAround(handle: Element): { rows: Element[]; from: number } {
  const rows = [...(handle.closest('ul')?.children ?? [])];
  return { rows, from: rows.findIndex((row) => row.contains(handle)) };
}

function moveAt({ currentTarget, clientY }: PointerEvent): Move {
  const { rows, from } = rowsAround(currentTarget);
  return {
    from,
    to: Math.max(
      0,
      rows.findLastIndex((row) => row.getBoundingClientRect().top <= clientY),
    ),
  };
}

/** Reorders its row by dragging, with a mouse or a finger, and by the arrow keys. */
export function MoveHandle({ title, onHover, onMove }: Mover & { readonly title: string }): ReactNode {
  const isDragging = useRef(false);

  function endDrag(): void {
    isDragging.current = false;
    onHover(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    const { from } = rowsAround(event.currentTarget);
    onMove({ from, to: from + (event.key === 'ArrowUp' ? -1 : 1) });
  }

  return (
    <button
      type="button"
      className="icon handle"
      aria-label={`Move ${title}`}
      title="Drag, or press the up and down arrows"
      data-key="o"
      onKeyDown={onKeyDown}
      onClick={({ currentTarget }) => currentTarget.focus()}
      onPointerDown={(event) => {
        isDragging.current = true;
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={(event) => {
        if (isDragging.current) onHover(moveAt(event));
      }}
      onPointerUp={(event) => {
        if (isDragging.current) onMove(moveAt(event));
        endDrag();
      }}
      onPointerCancel={endDrag}
    >
      ⠿
    </button>
  );
}
